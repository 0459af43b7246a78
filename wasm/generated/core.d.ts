/** The module that Emscripten builds from ../bindings.cpp. */
export interface Core {
  /** Takes and returns JSON text. `onProgress` returns false to stop the search. */
  answer(
    operation: string,
    input: string,
    options: string,
    onProgress: ((result: string) => boolean) | undefined,
  ): string;
  HEAPU8: Uint8Array;
}

export default function createCore(settings: {
  locateFile: (name: string) => string;
  instantiateWasm: (
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ) => object;
}): Promise<Core>;
