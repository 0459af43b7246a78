import type { ComponentChildren } from "preact";

export function Fact(props: { name: string; faulty?: boolean; children: ComponentChildren }) {
  return (
    <div>
      <dt>{props.name}</dt>
      <dd class={props.faulty ? "fault-text" : undefined}>{props.children}</dd>
    </div>
  );
}

/** Key numbers by their names, less those without a text, and then any `Fact`s inside. */
export function Facts(props: {
  facts?: Record<string, string | false | undefined>;
  children?: ComponentChildren;
}) {
  return (
    <dl class="facts">
      {Object.entries(props.facts ?? {}).map(
        ([name, text]) =>
          text && (
            <Fact key={name} name={name}>
              {text}
            </Fact>
          ),
      )}
      {props.children}
    </dl>
  );
}
