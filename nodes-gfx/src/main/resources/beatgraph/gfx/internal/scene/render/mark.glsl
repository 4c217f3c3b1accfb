// Draws no colour, only a volume: the SHAFT of a mesh's shadow, or else the space near it.
void main() {
#if defined(VERTEX) && defined(SHAFT)
  gl_Position = shaftCorner();
#elif defined(VERTEX)
  shareField();
  gl_Position = boxCorner(bounds[1].w / scale);
#endif
}
