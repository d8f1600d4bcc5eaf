import contentDisposition from "content-disposition";
import { requireResource } from "../../../next/mount";
import type { Handler } from "../../../next/plugin";
import { shadesOf } from "../../../next/routes/brand-colors";
import { sessionRoute } from "../../../next/routes/session-routes";
import { drawPicture } from "../picture";

export const pictureRoute: Handler = (mount, ...given) =>
  sessionRoute(async (context, query, [name = ""]) => {
    const { color } = mount.brand;
    const resource = requireResource(context.admin, name);
    const { fileName, svg } = await drawPicture(
      context,
      resource,
      query,
      color ? shadesOf(color, "light") : {},
    );
    return new Response(svg, {
      headers: {
        "Content-Type": "image/svg+xml; charset=utf-8",
        "Content-Disposition": contentDisposition(fileName),
        "Content-Security-Policy": "default-src 'none'; sandbox",
        "X-Content-Type-Options": "nosniff",
      },
    });
  })(mount, ...given);
