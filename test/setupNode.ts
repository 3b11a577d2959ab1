import { afterAll, vi } from 'vitest';

// The files of a worker share their globals, and a stand-in's `window` would mislead the next file's providers.
afterAll(() => void vi.unstubAllGlobals());
