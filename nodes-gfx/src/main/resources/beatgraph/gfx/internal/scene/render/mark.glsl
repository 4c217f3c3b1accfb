// Marks the stencil only: the cone of a mesh's shadow for SHAFT, or else the space near the mesh.
void main() {
#if defined(VERTEX) && defined(SHAFT)
  gl_Position = shaftCorner();
#elif defined(VERTEX)
  shareField();
  gl_Position = boxCorner(bounds[1].w / scale);
#endif
}
