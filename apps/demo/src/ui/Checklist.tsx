import type { ChecklistItem, PasswordContext, Policy } from '@stringent/password-policy';
import type { VNode } from 'preact';

interface Props {
  policy: Policy;
  password: string;
  context: PasswordContext;
  /** The language of the policy's words, if it is not the page's. */
  language?: string;
}

function stateOf(met: boolean | undefined): { name: string; words: string } {
  if (met === undefined) return { name: 'unknown', words: 'Not checked here' };
  return met ? { name: 'met', words: 'Met' } : { name: 'unmet', words: 'Not met' };
}

/** This rule's line lists its nested rules after a colon, and here they have lines of their own. */
function headingOf({ type, description }: ChecklistItem): string {
  return type === 'characteristics' ? description.replace(/([:：]).*/, '$1') : description;
}

interface ItemsProps {
  items: readonly ChecklistItem[];
  language: string;
  /** Whether the rule over these is met, so that one which is not is no fault. */
  areEnough?: boolean | undefined;
}

function Items({ items, language, areEnough }: ItemsProps): VNode {
  return (
    <>
      {items.map((item, index) => {
        const { met, items: nested } = item;
        const { name, words } = stateOf(met);
        return (
          <li key={index} class={name} data-spare={areEnough === true && met === false}>
            <div class="checklist">
              <span>
                <span lang={language}>{headingOf(item)}</span>
                <span class={met === undefined ? 'hint' : 'visually-hidden'}> ({words})</span>
              </span>
              {nested && nested.length > 0 && (
                <ul class="checklist">
                  <Items items={nested} language={language} areEnough={met} />
                </ul>
              )}
            </div>
          </li>
        );
      })}
    </>
  );
}

export function Checklist({ policy, password, context, language = 'en' }: Props): VNode {
  return (
    <ul class="checklist" aria-label="Checklist">
      <Items items={policy.checklist(password, context)} language={language} />
    </ul>
  );
}
