package beatgraph.core.internal.compile;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ids of one instance of a graph file. */
final class Scope {
  static final String INPUTS = "inputs";

  final Header header;

  /** What stands before each id: empty for the main graph, else the instance's id and a slash. */
  final String prefix;

  final Map<String, Vertex> byId;

  final Home home;

  /** The clip that is being read, and the intensity that its effects inherit. */
  final @Nullable Cut clip;

  final @Nullable Term intensity;

  /** How many timelines' files lead here. */
  final int timelineFiles;

  final @Nullable Scope parent;
  final @Nullable Path file;
  final int depth;

  Scope(Header header, String prefix, @Nullable Scope parent, @Nullable Path file) {
    this.header = header;
    this.prefix = prefix;
    this.parent = parent;
    this.file = file;
    depth = parent == null ? 0 : parent.depth + 1;
    byId = new HashMap<>();
    home = parent == null ? header.home : header.home.within(parent.home);
    clip = parent == null ? null : parent.clip;
    intensity = null;
    timelineFiles = parent == null ? 0 : parent.timelineFiles;
  }

  private Scope(
      Scope same, Home home, int timelineFiles, @Nullable Cut clip, @Nullable Term intensity) {
    header = same.header;
    prefix = same.prefix;
    parent = same.parent;
    file = same.file;
    depth = same.depth;
    byId = same.byId;
    this.home = home;
    this.timelineFiles = timelineFiles;
    this.clip = clip;
    this.intensity = intensity;
  }

  /** Returns the same ids, as a timeline's file sees them. */
  Scope in(Path timelineFile) {
    Home beside = home.movedTo(timelineFile.resolveSibling(""));
    return new Scope(this, beside, timelineFiles + 1, clip, intensity);
  }

  /** Returns the same ids, as a clip's inline nodes see them. */
  Scope inside(Cut cut, @Nullable Term inherited) {
    return new Scope(this, home, timelineFiles, cut, inherited);
  }

  /** Returns the chain of files that leads from this one back to itself; empty if none does. */
  List<String> loopTo(Path again) {
    Deque<String> loop = new ArrayDeque<>();
    loop.add(String.valueOf(again.getFileName()));
    for (Scope scope = this; scope != null && scope.file != null; scope = scope.parent) {
      loop.addFirst(String.valueOf(scope.file.getFileName()));
      if (scope.file.equals(again)) {
        return List.copyOf(loop);
      }
    }
    return List.of();
  }
}
