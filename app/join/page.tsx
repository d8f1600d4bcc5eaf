import * as actions from "../admin/actions";
import { staple } from "../admin/staple";

export const metadata = { title: "Choose a password" };

export default staple.publicPage("join", actions);
