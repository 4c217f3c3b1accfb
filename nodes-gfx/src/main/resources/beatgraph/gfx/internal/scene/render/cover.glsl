// The vertex shader of a pass over every pixel.
#ifdef VERTEX
void main() {
  gl_Position = coverCorner();
}
#endif
