package beatgraph.gfx.internal.pipeline;

import beatgraph.gfx.internal.device.RenderTargetPool;

/** The frame size and the GPU resources that all draw calls share. */
record DrawContext(
    int width,
    int height,
    RenderTargetPool pool,
    NodeTextureStore nodeTextures,
    int blankTexture,
    int repeatSampler) {}
