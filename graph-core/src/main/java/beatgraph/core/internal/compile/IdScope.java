package beatgraph.core.internal.compile;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ids of one instance of a graph file. */
final class IdScope {
  static final String INPUTS = "inputs";

  final GraphHeader header;

  /** The start of each id: empty for the main graph, else the instance's id and a slash. */
  final String prefix;

  final Map<String, Vertex> byId;

  final PathResolver paths;

  /** The clip that is being read, and the intensity that its effects inherit. */
  final @Nullable TimelineClip clip;

  final @Nullable Term intensity;

  /** How many timelines' files lead here. */
  final int timelineFiles;

  final @Nullable IdScope parent;
  final @Nullable Path file;
  final int depth;

  IdScope(GraphHeader header, String prefix, @Nullable IdScope parent, @Nullable Path file) {
    this.header = header;
    this.prefix = prefix;
    this.parent = parent;
    this.file = file;
    depth = parent == null ? 0 : parent.depth + 1;
    byId = new HashMap<>();
    paths = parent == null ? header.paths : header.paths.within(parent.paths);
    clip = parent == null ? null : parent.clip;
    intensity = null;
    timelineFiles = parent == null ? 0 : parent.timelineFiles;
  }

  private IdScope(
      IdScope same,
      PathResolver paths,
      int timelineFiles,
      @Nullable TimelineClip clip,
      @Nullable Term intensity) {
    header = same.header;
    prefix = same.prefix;
    parent = same.parent;
    file = same.file;
    depth = same.depth;
    byId = same.byId;
    this.paths = paths;
    this.timelineFiles = timelineFiles;
    this.clip = clip;
    this.intensity = intensity;
  }

  /** Returns the same ids, as a timeline's file sees them. */
  IdScope forTimelineFile(Path timelineFile) {
    PathResolver beside = paths.movedTo(timelineFile.resolveSibling(""));
    return new IdScope(this, beside, timelineFiles + 1, clip, intensity);
  }

  /** Returns the same ids, as a clip's inline nodes see them. */
  IdScope forClip(TimelineClip clip, @Nullable Term inherited) {
    return new IdScope(this, paths, timelineFiles, clip, inherited);
  }

  /** Returns the chain of files that leads from this one back to itself; empty if none does. */
  List<String> cycleTo(Path again) {
    Deque<String> loop = new ArrayDeque<>();
    loop.add(String.valueOf(again.getFileName()));
    for (IdScope scope = this; scope != null && scope.file != null; scope = scope.parent) {
      loop.addFirst(String.valueOf(scope.file.getFileName()));
      if (scope.file.equals(again)) {
        return List.copyOf(loop);
      }
    }
    return List.of();
  }
}
