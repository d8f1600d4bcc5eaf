import * as actions from "./actions";
import { staple } from "./staple";

export const metadata = staple.metadata;

export default staple.layout(actions);
