// Lucide's drawings, each as one element. Its own React components took a third of the time to render a page.
import type { IconNode } from "lucide";
import type { ComponentProps, ReactNode } from "react";
import { iconMarkup } from "../../lib/engine/icon-markup";

type Props = ComponentProps<"svg">;

/** Makes a component of an icon from the package "lucide". */
export function createIcon(shapes: IconNode): (props: Props) => ReactNode {
  const markup = iconMarkup(shapes);
  return (props) => Drawing({ ...props, markup });
}

/** For an icon that points along the line of text, and so turns round in a right-to-left page. */
export function createMirroredIcon(shapes: IconNode): (props: Props) => ReactNode {
  const markup = iconMarkup(shapes);
  return ({ className = "", ...props }) => Drawing({ ...props, className: `mirrored ${className}`, markup });
}

/** `markup` must be one of Lucide's drawings, and never a user's text. */
export function Drawing({ markup, className, ...props }: Props & { markup: string }): ReactNode {
  return (
    <svg
      viewBox="0 0 24 24"
      className={className ? `icon ${className}` : "icon"}
      aria-hidden={props["aria-label"] ? undefined : true}
      dangerouslySetInnerHTML={{ __html: markup }}
      {...props}
    />
  );
}
