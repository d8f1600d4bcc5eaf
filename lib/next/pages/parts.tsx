import { Fragment, type ReactNode } from "react";
import { nullIfForbidden } from "../../engine/refusal";
import type { Mount } from "../mount";
import type { Places } from "../plugin";

/** What the plugins show at this place, in their order. This is not a component, so that an error reaches `guardPage`. */
export async function renderParts<Place extends keyof Places>(
  mount: Mount,
  place: Place,
  given: Places[Place],
): Promise<ReactNode> {
  const plugins = (await mount.plugins()).toReversed();
  const rendering = plugins.flatMap(({ parts }) => parts?.[place] ?? []).map(async (render) => render(given));
  const parts = await Promise.all(rendering.map((part) => part.catch(nullIfForbidden)));
  const shown = parts.flatMap((part, index) => (part ? <Fragment key={index}>{part}</Fragment> : []));
  return shown.length > 0 ? shown : null;
}
