package beatgraph.core.run;

import beatgraph.core.node.Picture;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** A program's video as it is wired after each cut. No state is stepped and no sound rendered. */
record PicturesAfterCuts(Program program) implements Picture.Series {
  @Override
  public void forEach(Consumer<Picture> visitor) {
    Engine engine = Engine.of(program).video().open();
    program.clips().stream()
        .filter(Clip::isValid)
        .flatMapToDouble(clip -> DoubleStream.of(0, Math.max(0, clip.start()), clip.end()))
        .sorted()
        .distinct()
        .forEach(
            seconds -> {
              engine.framePlan.preview(seconds);
              Optional.ofNullable(engine.picture()).ifPresent(visitor);
            });
  }
}
