import { render } from "preact";
import "./base.css";
import "./workbench.css";
import "./draft.css";
import { App } from "./app.tsx";

render(<App />, document.getElementById("page") as HTMLElement);
