// The vertex shader of a full-screen pass.
#ifdef VERTEX
void main() {
  gl_Position = coverCorner();
}
#endif
