import ar from "./ar.json" with { type: "json" };
import de from "./de.json" with { type: "json" };
import en from "./en.json" with { type: "json" };
import es from "./es.json" with { type: "json" };
import fr from "./fr.json" with { type: "json" };
import ja from "./ja.json" with { type: "json" };
import sk from "./sk.json" with { type: "json" };

/** The labels, help and messages of the help desk and the directory, by their English wording. */
export const messages = { en, sk, de, fr, es, ja, ar };

/** Those of components/custom. */
export const clientMessages = ["Call", "Call {number}"] satisfies (keyof typeof en)[];
