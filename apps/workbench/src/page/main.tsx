import { render } from "preact";
import { connect } from "./state/address.js";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/results.css";
import "./styles/panels.css";
import "./styles/tables.css";
import "./styles/drawing.css";
import { App } from "./views/app.js";

connect();
render(<App />, document.body.appendChild(document.createElement("div")));
