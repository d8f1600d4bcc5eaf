// The page on which pins are ordered and removed. It loads no widget, so that each move is quick.
import type { ReactNode } from "react";
import { SettingList, SettingRow } from "../../../../components/shell/setting-row";
import { EmptyState } from "../../../../components/ui/empty-state";
import { HiddenFields } from "../../../../components/ui/hidden-fields";
import { ArrowDown, ArrowUp } from "../../../../components/ui/icons";
import { PostButton } from "../../../../components/ui/post-button";
import { labelled, asLabel, msg, sentences } from "../../../engine/i18n/translatable";
import { RETURN_URL } from "../../../engine/return-url";
import { runStep } from "../../../next/actions/run-step";
import type { Mount } from "../../../next/mount";
import { type PageRequest, postTo } from "../../../next/page-request";
import { NarrowPage } from "../../../next/pages/narrow-page";
import { ownPagePath } from "../../../next/pages/own-page-path";
import { idIn, textIn } from "../../../web/page-props";
import { MoveByArrows } from "../components/lazy";
import { PinIcon } from "../components/pin-icon";
import { openPin } from "../pins/open-pin";
import { findPins, mayManage, movePin, type Pin, removePin } from "../pins/pins";
import { SECTIONS } from "./dashboard";

const KINDS = { list: msg("List"), count: msg("Count"), total: msg("Total"), chart: msg("Chart") };

const MOVES = [
  { step: "before", by: -1, Icon: ArrowUp, key: "ArrowUp" },
  { step: "after", by: 1, Icon: ArrowDown, key: "ArrowDown" },
] as const;

export async function PinsPage(request: PageRequest): Promise<ReactNode> {
  const { context, t } = request;
  const pins = (await findPins(context)).filter((pin) => mayManage(context.user, pin));
  const sections = [
    { title: SECTIONS.own, pins: pins.filter(({ userId }) => userId !== null) },
    { title: SECTIONS.shared, pins: pins.filter(({ userId }) => userId === null) },
  ].filter((section) => section.pins.length > 0);
  return (
    <NarrowPage
      request={request}
      title={t("Arrange pins")}
      trail={[{ href: context.admin.urls.home, label: t("Dashboard") }]}
    >
      {sections.map(({ title, pins: siblings }) => (
        <SettingList key={title.key} title={t.text(title)}>
          {siblings.map((pin) => (
            <PinRow key={pin.id} request={request} pin={pin} siblings={siblings} />
          ))}
        </SettingList>
      ))}
      {sections.length === 0 && (
        <EmptyState icon={<PinIcon />} title={t("Nothing is pinned")}>
          <p>{t("Open any list and press “Pin” to see it on the dashboard.")}</p>
        </EmptyState>
      )}
    </NarrowPage>
  );
}

function PinRow({ request, pin, siblings }: { request: PageRequest; pin: Pin; siblings: Pin[] }): ReactNode {
  const { context, query, t } = request;
  const { name } = pin;
  const path = ownPagePath(context.admin, "pins");
  const opened = openPin(context, pin);
  const place = siblings.indexOf(pin);
  const { action, hidden } = postTo(request, "changePin", { pin: String(pin.id), [RETURN_URL]: path });
  // The button that was pressed gets the focus back, or at either end the other one does.
  const [movedId, movedStep] = query.get("moved")?.split(".") ?? [];
  const possible = MOVES.filter(({ by }) => siblings[place + by]);
  const focused =
    movedId === String(pin.id) && (possible.find(({ step }) => step === movedStep) ?? possible[0]);
  const details =
    "widget" in opened
      ? labelled(opened.widget.resource.plural, asLabel(KINDS[pin.kind]))
      : sentences(msg("This pin cannot be shown."), opened.obstacle);
  return (
    <SettingRow title={name} details={t.text(details)}>
      <MoveByArrows id={pin.id} place={place}>
        {MOVES.map((move) => {
          const { step, by, Icon, key } = move;
          const other = siblings[place + by];
          const back = `${path}?moved=${pin.id}.${step}.${other?.id}`;
          return (
            <form key={`${step} ${place}`} action={action}>
              <HiddenFields values={{ ...hidden, step, other: String(other?.id), [RETURN_URL]: back }} />
              <button
                aria-label={t(by < 0 ? "Move {row} up" : "Move {row} down", { row: name })}
                aria-keyshortcuts={key}
                disabled={!other}
                autoFocus={focused === move}
                className="button button-quiet button-icon"
              >
                <Icon />
              </button>
            </form>
          );
        })}
      </MoveByArrows>
      <a
        href={`${path}/edit?pin=${pin.id}`}
        aria-label={t("Edit {section}", { section: name })}
        className="button"
      >
        {t("Edit")}
      </a>
      <PostButton
        action={action}
        hidden={hidden}
        values={{ step: "remove" }}
        name={t("Remove {name}", { name })}
      >
        {t("Remove")}
      </PostButton>
    </SettingRow>
  );
}

export function changePin(mount: Mount, data: FormData): Promise<void> {
  const other = idIn(textIn(data, "other"));
  return runStep(
    mount,
    data,
    {
      remove: (context, id) => removePin(context, idIn(id)),
      before: (context, id) => movePin(context, idIn(id), "before", other),
      after: (context, id) => movePin(context, idIn(id), "after", other),
    },
    "pin",
  );
}
