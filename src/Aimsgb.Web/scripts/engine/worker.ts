// Runs the library, as WebAssembly, off the page's thread.

import type { Asking, Reply } from "./messages";

/** The part of .NET's loader that is used. */
interface Loader {
  dotnet: { create(): Promise<{ getAssemblyExports(assembly: string): Promise<Exports> }> };
}

interface Exports {
  Aimsgb: { Web: { Program: { Answer(question: string, fields: string, file: Uint8Array | null): string } } };
}

function reply(message: Reply): void {
  postMessage(message);
}

async function serve(): Promise<void> {
  // Beside this script, so that the site works under any path.
  const address = new URL("_framework/dotnet.js", import.meta.url);
  const { dotnet } = (await import(address.href)) as Loader;
  const runtime = await dotnet.create();
  const library = (await runtime.getAssemblyExports("Aimsgb.Web")).Aimsgb.Web.Program;

  addEventListener("message", ({ data }: MessageEvent<Asking>) => {
    try {
      const json = library.Answer(data.question, JSON.stringify(data.fields), data.file);
      reply(JSON.parse(json) as Reply);
    } catch (failure) {
      // The library turns its own exceptions into refusals, so it is the runtime that has failed.
      reply({ crash: String(failure) });
    }
  });
  reply({ loaded: true });
}

serve().catch((failure: unknown) => reply({ crash: String(failure) }));
