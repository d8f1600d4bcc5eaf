import type { Locator, Page } from "playwright/test";
import sharp from "sharp";

export const picture = () =>
  sharp({ create: { width: 120, height: 60, channels: 3, background: "teal" } })
    .png()
    .toBuffer();

/** As when the user pastes or drops a file, or HTML from another page. */
export function give(target: Locator, type: "paste" | "drop", content: Buffer | string, name = "shot.png") {
  return target.evaluate(
    (element, given) => {
      const data = new DataTransfer();
      if (typeof given.content === "string") data.setData("text/html", given.content);
      else {
        const fileType = given.name.endsWith("png") ? "image/png" : "";
        data.items.add(new File([new Uint8Array(given.content)], given.name, { type: fileType }));
      }
      const { x, y } = element.getBoundingClientRect();
      const options = { bubbles: true, cancelable: true, clientX: x + 5, clientY: y + 5 };
      element.dispatchEvent(
        given.type === "drop"
          ? new DragEvent("drop", { ...options, dataTransfer: data })
          : new ClipboardEvent("paste", { ...options, clipboardData: data }),
      );
    },
    { type, name, content: typeof content === "string" ? content : [...content] },
  );
}

/** Holds back the editor's script. Returns what lets it through, or with "abort" makes it fail. */
export async function holdEditor(page: Page): Promise<(outcome?: "abort") => void> {
  let release: (outcome?: "abort") => void = () => {};
  const released = new Promise<"abort" | undefined>((resolve) => (release = resolve));
  await page.route("**/_next/static/**/*.js", async (route) => {
    // The test may end while a script is still on its way.
    const script = await route
      .fetch()
      .then((response) => response.text())
      .catch(() => "");
    const isEditor = script.includes("ProseMirror-hideselection");
    await (isEditor && (await released) ? route.abort() : route.fallback());
  });
  return release;
}
