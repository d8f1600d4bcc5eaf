// `_where` as a parameter of a list's URL.
import type { Context } from "../../engine/context";
import { msg, sentences } from "../../engine/i18n/translatable";
import { translator } from "../../engine/i18n/translate";
import { drawingOf } from "../../engine/icons";
import type { ListExtension } from "../../engine/lists/list";
import { RETURN_URL } from "../../engine/return-url";
import type { Subject } from "./askable";
import { type Condition, isAnything } from "./condition";
import { followMerges } from "./follow-merges";
import { BUILDER_PAGE, WHERE } from "./list-url";
import { WrongCondition } from "./mistakes";
import { parseCondition, readJson } from "./parse-condition";
import { sentenceOf } from "./sentence";
import { toPrisma } from "./to-prisma";

export interface ControlView {
  label: string;
  drawing: string;
  /** The builder's page, to stand between the list's path and the way back. */
  page: string;
  where: string;
  sentence?: { text: string; editLabel: string; removeLabel: string };
}

const DRAWING = drawingOf("funnel-plus");

export function whereExtension(subject: Subject): ListExtension {
  return {
    parameter: WHERE,
    read(texts, notices) {
      try {
        const json = readJson(texts);
        return isAnything(parseCondition(subject, json)) ? "" : JSON.stringify(json);
      } catch (error) {
        if (!(error instanceof WrongCondition)) throw error;
        notices.push({
          text: sentences(error.text, msg("So the conditions were left out.")),
          error: error.text,
        });
        return "";
      }
    },
    where: async (text, context) => toPrisma(subject, await conditionIn(context, subject, text)),
    control:
      subject.only?.length === 0
        ? undefined
        : async (text, context) => ({ name: "conditions", data: await viewControl(context, subject, text) }),
  };
}

/** `text` is a `_where` that the list has accepted. */
export function conditionIn(context: Context, subject: Subject, text: string): Promise<Condition> {
  return followMerges(context, parseCondition(subject, JSON.parse(text)));
}

async function viewControl(context: Context, subject: Subject, text: string): Promise<ControlView> {
  const t = translator(context.user);
  const button = {
    label: t("Conditions"),
    drawing: DRAWING,
    page: `/${BUILDER_PAGE}?${RETURN_URL}=`,
    where: text,
  };
  if (!text) return button;
  const sentence = {
    text: t.text(await sentenceOf(context, await conditionIn(context, subject, text))),
    editLabel: t("Edit the conditions"),
    removeLabel: t("Remove the conditions"),
  };
  return { ...button, sentence };
}
