// A page and a downloaded picture draw the same shapes. This is where they differ.
import type { SVGAttributes } from "react";

/** Each colour as a class for a page, and as it is in the light theme for a picture. All have a contrast of 3:1. */
const COLOURS = {
  ink: ["text-ink", "#1b1c22"],
  // Inside a host application, the class "text-muted" would undo all of an SVG element's attributes.
  muted: ["fill-muted", "#5f6270"],
  line: ["text-line", "#e4e4ea"],
  edge: ["text-edge", "#8b8e9c"],
  surface: ["text-surface", "#ffffff"],
  accent: ["text-accent", "#4338ca"],
  chart: ["text-chart", "#14a085"],
  amber: ["text-[light-dark(#c77700,#f3b44b)]", "#c77700"],
  rose: ["text-[light-dark(#d6336c,#ff8fb1)]", "#d6336c"],
  sky: ["text-[light-dark(#1c8fd6,#63c0fa)]", "#1c8fd6"],
  olive: ["text-[light-dark(#6b8e14,#b3d45a)]", "#6b8e14"],
  plum: ["text-[light-dark(#9c36b5,#dd9bf0)]", "#9c36b5"],
} as const;

export type Colour = keyof typeof COLOURS;

export interface Canvas {
  /** Starts the ids of its patterns. */
  id: string;
  isMirrored: boolean;
  /** By series. */
  colours: Colour[];
  /** Set for a picture: its plot's width, and the colours that a brand replaces. */
  picture?: { width: number; brand: Record<string, string | undefined> };
}

export function paint(
  { picture }: Canvas,
  property: "fill" | "stroke",
  colour: Colour,
): SVGAttributes<SVGElement> {
  const [className, light] = COLOURS[colour];
  return picture ? { [property]: picture.brand[colour] ?? light } : { [property]: "currentColor", className };
}

export function round(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}

/** A share of the plot's width. A page's plot is as wide as its card, so there it is a percentage. */
export function lengthOf({ picture }: Canvas, share: number): number | string {
  return picture ? round(share * picture.width) : `${round(share * 100)}%`;
}

/** For a place, or for the left edge of something that is `width` wide. */
export function xOf(canvas: Canvas, share: number, width = 0): number | string {
  return lengthOf(canvas, canvas.isMirrored ? 1 - share - width : share);
}

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\u200f]/u;

/** The drawing runs left to right, so that its anchors mean one side. This keeps a text in its own direction. */
export function inOwnDirection(text: string): string {
  return RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;
}
