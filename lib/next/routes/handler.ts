import type { Mount } from "../mount";

/** `params` holds the path's variable segments, in order. */
export type Handler = (mount: Mount, request: Request, params: string[]) => Promise<Response>;

export type RouteHandler<Params> = (
  request: Request,
  props: { params: Promise<Params> },
) => Promise<Response>;
