import { viewForm } from "staple";
import { requestAddress } from "staple/next";
import "staple/styles.css";
import { Form } from "staple/ui";
import { adminPage, StapleProvider } from "../staff/office/staple";
import { saveQuick } from "./actions";
import { quickForm } from "./form";

export default adminPage(
  async (context) => (
    <main>
      <h1>Quick entry</h1>
      <StapleProvider>
        <Form
          initial={await viewForm(context, quickForm)}
          action={saveQuick}
          address={await requestAddress()}
        />
      </StapleProvider>
    </main>
  ),
  saveQuick,
);
