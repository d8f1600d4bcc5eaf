import { LIST_QUERY, withQuery } from "../../engine/lists/list-url";
import { recordPath } from "../../engine/records/titles";
import { RETURN_URL, safeReturnUrl } from "../../engine/return-url";
import { formAction } from "../../next/actions/form-action";
import { requireResource } from "../../next/mount";
import { RESOURCE_FIELD } from "../../web/answer";
import { highlighting, isFromScript, leave } from "../../web/answer-form";
import { explainFailure } from "../../web/explain-failure";
import { setFlash } from "../../web/flash";
import { textIn } from "../../web/page-props";
import { redirectTo } from "../../web/request";
import { type Moved, moveRecord } from "./move-record";
import { ANY_CURSOR, MOVE, OTHER_PAGE, readMove } from "./view";

export const moveRow = formAction(async (context, data) => {
  const resource = requireResource(context.admin, textIn(data, RESOURCE_FIELD));
  const move = readMove(textIn(data, MOVE));
  const back = safeReturnUrl(data.get(RETURN_URL)) ?? resource.path;
  const query = new URLSearchParams(textIn(data, LIST_QUERY));
  const { message, cursor } = await moveRecord(context, resource, query, move).catch(
    async (error: unknown) => {
      if (isFromScript()) throw error;
      // Nothing was typed, so the list itself says what went wrong.
      await setFlash({ message: await explainFailure(error), isRefusal: true });
      return redirectTo(back);
    },
  );
  const url = cursor ? withCursor(safeReturnUrl(data.get(OTHER_PAGE)) ?? back, cursor) : back;
  return highlighting(recordPath(resource.path, move.key), () => leave(url, message));
});

/** On a record's page, the list's parameters have a prefix. */
function withCursor(url: string, { side, text }: NonNullable<Moved["cursor"]>): string {
  const [path = "", query] = url.split("?");
  const pairs = [...new URLSearchParams(query)].map(([name, value]) =>
    name.endsWith("after") && value === ANY_CURSOR ? [name.replace(/after$/, side), text] : [name, value],
  );
  return withQuery(path, new URLSearchParams(pairs));
}
