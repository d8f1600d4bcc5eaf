import { type ReactNode, useState } from "react";
import { type Message, msg, type Translatable } from "../../lib/engine/i18n/translatable";
import { X } from "../ui/icons";
import { Modal } from "./modal";
import { useTranslator } from "./translations";

/** A plugin's entry in the list of shortcuts. */
export interface Shortcut<Text = Translatable> {
  place: "anywhere" | "list" | "record";
  keys: string[];
  does: Text;
}

type Line = [keys: string[], does: Message | string];

const GROUPS: { place: Shortcut["place"]; title: Message; shortcuts: Line[] }[] = [
  {
    place: "anywhere",
    title: msg("Anywhere"),
    shortcuts: [[["Esc"], msg("Close a menu")]],
  },
  {
    place: "list",
    title: msg("In a list"),
    shortcuts: [
      [["Alt", "S"], msg("Go to the search box")],
      [["↑", "↓"], msg("Move between rows")],
      [["Enter"], msg("Open the record, or a cell’s choices")],
    ],
  },
  {
    place: "record",
    title: msg("On a record"),
    shortcuts: [
      [["Alt", "J"], msg("Next record")],
      [["Alt", "K"], msg("Previous record")],
      [["Alt", "L"], msg("Back to the list")],
      [["Ctrl", "Enter"], msg("Save the section that you are in")],
    ],
  },
];

const ON_A_MAC: Record<string, string> = { Ctrl: "⌘", Alt: "⌃⌥" };

/** The fields of this page whose declaration gives them an access key. */
function fieldShortcuts(): Line[] {
  return [...document.querySelectorAll<HTMLInputElement>("[data-field] [accesskey]")].map(
    ({ accessKey, labels }) => [["Alt", accessKey.toUpperCase()], labels?.[0]?.textContent ?? ""],
  );
}

export default function KeysDialog({
  added,
  onClose,
}: {
  added: Shortcut<string>[];
  onClose: () => void;
}): ReactNode {
  const t = useTranslator();
  const [fields] = useState(fieldShortcuts);
  const names = /Mac|iPad/.test(navigator.userAgent) ? ON_A_MAC : {};
  const groups = [
    ...(fields.length > 0 ? [{ title: msg("On this page"), shortcuts: fields }] : []),
    ...GROUPS.map(({ place, title, shortcuts }) => {
      const more = added.filter((each) => each.place === place).map(({ keys, does }): Line => [keys, does]);
      return { title, shortcuts: place === "anywhere" ? [...more, ...shortcuts] : [...shortcuts, ...more] };
    }),
  ];
  return (
    <Modal label={t("Shortcuts")} onClose={onClose}>
      <form method="dialog" className="flex items-center justify-between border-b py-2 ps-5 pe-3">
        <h2 className="text-base font-semibold">{t("Shortcuts")}</h2>
        <button aria-label={t("Close")} className="button button-quiet button-icon">
          <X />
        </button>
      </form>
      <div className="flex flex-col gap-4 px-5 py-4">
        {groups.map(({ title, shortcuts }) => (
          <section key={title.key}>
            <h3 className="text-muted mb-1 text-xs font-medium">{t.text(title)}</h3>
            <dl>
              {shortcuts.map(([keys, does]) => (
                <div key={keys.join()} className="flex min-h-7 items-center justify-between gap-4">
                  <dt>{t.text(does)}</dt>
                  <dd dir="ltr" className="flex gap-1">
                    {keys.map((key) => (
                      <kbd
                        key={key}
                        className="bg-canvas min-w-6 rounded-sm border px-1.5 text-center font-sans text-xs leading-5"
                      >
                        {names[key] ?? key}
                      </kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Modal>
  );
}
