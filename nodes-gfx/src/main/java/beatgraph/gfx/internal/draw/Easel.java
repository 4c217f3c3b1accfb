package beatgraph.gfx.internal.draw;

/** What a step draws with. */
record Easel(int width, int height, TargetPool pool, Sheets sheets, int blankTexture, int tiling) {}
