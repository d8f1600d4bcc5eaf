import { useRouter } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import { callAction } from "../../../../components/form/call-action";
import type { LayoutProps } from "../../../../components/list/layout-props";
import { useListHost } from "../../../../components/list/list-host";
import type { ListView } from "../../../engine/lists/view";
import { RETURN_URL } from "../../../engine/return-url";
import { withoutNextBasePath } from "../../../engine/urls";
import { type Answer, UNREACHABLE } from "../../../web/answer";
import { MOVE, type Move, writeMove } from "../view";
import { arrangementOf, inOrder } from "./arrangement";

interface Moves {
  /** The list with the moves that are under way. */
  shown: ListView;
  send: (move: Move) => Promise<void>;
  last: Answer | null;
  forget: () => void;
}

/** A move shows at once, and the list is loaded again after the last one. Next.js sends them in order. */
export function useMoves(view: ListView, { action, hidden }: LayoutProps["post"]): Moves {
  const router = useRouter();
  const host = useListHost();
  // `until` is the view that is out of date, once all moves have been answered.
  const [moved, setMoved] = useState<{ keys: string[]; until?: ListView } | null>(null);
  const [last, setLast] = useState<Answer | null>(null);
  const pending = useRef(0);
  const latest = useRef({ view, here: hidden[RETURN_URL] });
  useEffect(() => {
    latest.current = { view, here: hidden[RETURN_URL] };
    return () => void (latest.current.here = undefined);
  });
  const shown = moved && (moved.until ?? view) === view ? inOrder(view, moved.keys) : view;

  async function send(move: Move): Promise<void> {
    // A move to another page is checked by the row's position, which is out of date until the list has been loaded.
    if (!move.target && (shown !== view || pending.current > 0)) return;
    setMoved({ keys: move.target ? arrangementOf(shown).keysAfter(move) : view.rows.map(([key]) => key) });
    const data = new FormData();
    for (const [name, value] of Object.entries({ ...hidden, [MOVE]: writeMove(move) })) data.set(name, value);
    pending.current++;
    const answer = await callAction(action, data);
    const isLast = --pending.current === 0;
    if (isLast || answer.kind === "failure") setLast(answer);
    if (!isLast) return;

    const { view: until, here } = latest.current;
    // The user may have gone on to another list meanwhile.
    const isHere = here === hidden[RETURN_URL];
    setMoved((now) => (now && isHere && answer.kind === "leave" ? { ...now, until } : null));
    if (answer.kind === "leave" && isHere && !isSameUrl(answer.address, here)) {
      if (host) void host.show(answer.address);
      else router.push(withoutNextBasePath(answer.address), { scroll: false });
    } else if (!isCutOff(answer)) (host ?? router).refresh();
  }
  return { shown, send, last, forget: () => setLast(null) };
}

function isSameUrl(one: string, other = ""): boolean {
  return new URL(one, location.href).href === new URL(other, location.href).href;
}

/** Loading the list again would then replace it with an error or the sign-in page. */
function isCutOff(answer: Answer): boolean {
  return (
    answer === UNREACHABLE || (answer.kind === "failure" && Boolean(answer.signedOut ?? answer.isOutdated))
  );
}
