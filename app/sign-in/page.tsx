import * as actions from "../admin/actions";
import { staple } from "../admin/staple";

export const metadata = { title: "Sign in" };

export default staple.publicPage("sign-in", actions);
