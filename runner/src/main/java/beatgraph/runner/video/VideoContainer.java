package beatgraph.runner.video;

/** A kind of video file, with the codecs that go in it. */
public enum VideoContainer {
  /** H.264 and AAC. */
  MP4,
  /** VP9 and Opus. */
  WEBM
}
