"use client";

import { type ReactNode, useState } from "react";

export interface Props {
  /** Of the SVG. */
  href: string;
  fileName: string;
  label: string;
  /** What it says if the picture does not arrive. */
  failure: string;
}

const SCALE = 2;

/** The browser draws the PNG, since it has fonts for the user's language and a server often has none. */
export function PngButton({ href, fileName, label, failure }: Props): ReactNode {
  const [hasFailed, setFailed] = useState(false);
  async function download(): Promise<void> {
    setFailed(false);
    const image = Object.assign(new Image(), { src: href });
    await image.decode();
    const size = { width: image.naturalWidth * SCALE, height: image.naturalHeight * SCALE };
    const canvas = Object.assign(document.createElement("canvas"), size);
    canvas.getContext("2d")?.drawImage(image, 0, 0, size.width, size.height);
    Object.assign(document.createElement("a"), { href: canvas.toDataURL(), download: fileName }).click();
  }
  return (
    <>
      <button
        type="button"
        className="option noscript:hidden w-full"
        onClick={() => download().catch(() => setFailed(true))}
      >
        {label}
      </button>
      {hasFailed && (
        <p role="alert" className="text-danger px-2 py-1">
          {failure}
        </p>
      )}
    </>
  );
}
