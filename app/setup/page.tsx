import * as actions from "../admin/actions";
import { staple } from "../admin/staple";

export const metadata = { title: "Set up" };

export default staple.publicPage("setup", actions);
