package beatgraph.gfx.internal.pipeline;

import beatgraph.gfx.internal.device.RenderTargetPool;

/** What a step draws with. */
record DrawContext(
    int width,
    int height,
    RenderTargetPool pool,
    NodeTextureStore nodeTextures,
    int blankTexture,
    int tiling) {}
