'use client';
import { compact, isDated, isList, isRecord, isScalar, own } from '@filterform/core/internal';
import type { Json, JsonObject, ValueType } from 'filterform';
import { codecFor, dayOfValue, declaredValues, isValueOfType, valueOnDay } from 'filterform/headless';
import { useTypedText } from 'filterform/react';
import { useId, useImperativeHandle, useRef, useState } from 'react';
import type { AriaAttributes, FocusEvent, ReactElement, Ref } from 'react';
import { Button } from '../../primitives/button';
import { lazyPart } from '../../primitives/lazy-part';
import { Popover } from '../../primitives/popover';
import { Calendar } from '../dates/lazy-calendar';
import { Tags } from '../lists/tags';
import { worded } from '../messages';
import { showValue, type Wording } from '../wording';
import { adornments } from './typed-value';
import { ValueBox } from './value-box';

const LocalList = /* @__PURE__ */ lazyPart(async () => (await import('../deferred-rich')).LocalList);

/** Passed on to the input or button that takes focus. */
export interface ElementProps extends AriaAttributes {
  /** For a label’s `htmlFor`. */
  readonly id?: string;
  /** The control’s name in a form. */
  readonly name?: string;
  /** Shown while it is empty. */
  readonly placeholder?: string;
  /** Nothing can be changed. */
  readonly disabled?: boolean;
  /** The value can be read and focused, but not changed. */
  readonly readOnly?: boolean;
  /** Takes focus when it mounts. */
  readonly autoFocus?: boolean;
  /** Marks the value as wrong, for the eye and for screen readers. */
  readonly invalid?: boolean;
  /** Called when focus leaves it. */
  readonly onBlur?: (event: FocusEvent<HTMLElement>) => void;
  /** Enter in a text box. It never submits a host form by itself. */
  readonly onEnter?: () => void;
}

export interface ControlProps extends ElementProps {
  readonly wording: Wording;
  readonly type: ValueType;
  readonly value: Json | undefined;
  readonly onChange: (value: Json | undefined) => void;
  readonly focusRef?: Ref<HTMLElement>;
}

function TypedControl({ wording, type, value, onChange, focusRef, onBlur, ...element }: ControlProps): ReactElement {
  const { text } = worded(wording);
  const noteId = useId();
  const { input, readAs } = useTypedText(codecFor(type, wording), value, onChange);
  const rules = { type, context: wording.context };
  const calendar = isDated(type) && (
    <Popover
      label={element['aria-label'] ?? text.calendar}
      closeLabel={text.close}
      align="end"
      size="list"
      trigger={
        <Button
          variant="ghost"
          icon="calendar"
          aria-label={text.calendar}
          disabled={element.disabled ?? element.readOnly}
        />
      }
    >
      {(close) => (
        <div className="ff-editor-body">
          <Calendar
            wording={worded(wording)}
            autoFocus
            from={dayOfValue(rules, value)}
            onPick={(day) => {
              onChange(valueOnDay(rules, day, value));
              close();
            }}
          />
        </div>
      )}
    </Popover>
  );
  return (
    <span className="ff-value">
      <ValueBox
        keyboardLabel={text.fullKeyboard}
        {...(calendar ? { suffix: calendar } : adornments(type))}
        {...element}
        {...input}
        ref={focusRef as Ref<HTMLInputElement>}
        aria-describedby={[element['aria-describedby'], readAs && noteId].join(' ').trim() || undefined}
        onBlur={(event) => {
          input.onBlur();
          onBlur?.(event);
        }}
      />
      {readAs && (
        <span key={input.value} id={noteId} role="status" className="ff-message ff-value-message">
          {text.readAs(readAs)}
        </span>
      )}
    </span>
  );
}

function PickedControl(props: ControlProps): ReactElement {
  const { wording, type, value = null, onChange, focusRef, placeholder, invalid, readOnly, ...element } = props;
  const { text } = worded(wording);
  const button = useRef<HTMLElement>(null);
  const valueId = useId();
  const [open, setOpen] = useState(false);
  useImperativeHandle(focusRef, () => button.current as HTMLElement, []);
  const chosen = value === null ? [] : isList(value) ? value : [value];
  const tagged = !!type.items && chosen.length > 0;
  const disabled = element.disabled ?? readOnly;
  const { onEnter: _onEnter, 'aria-required': _required, ...passed } = element;
  return (
    <span className="ff-picker">
      <Popover
        label={element['aria-label'] ?? text.pick}
        closeLabel={text.close}
        size="list"
        anchor={button}
        open={open}
        onOpenChange={setOpen}
        preload={LocalList.preload}
        trigger={
          <Button
            {...passed}
            variant="select"
            disabled={disabled}
            aria-describedby={`${valueId} ${element['aria-describedby'] ?? ''}`.trim()}
            data-placeholder={chosen.length ? undefined : ''}
            data-invalid={invalid ? '' : undefined}
          >
            <span id={valueId} className={tagged ? 'ff-visually-hidden' : 'ff-truncate'}>
              {chosen.length ? showValue(wording, type, value) : (placeholder ?? text.choose)}
            </span>
          </Button>
        }
      >
        <LocalList
          wording={worded(wording)}
          type={type}
          chosen={chosen}
          onChosenChange={(values) => {
            onChange(type.items ? values : (values[0] ?? undefined));
            if (!type.items) setOpen(false);
          }}
        />
      </Popover>
      {tagged && (
        <Tags wording={wording} type={type.items} values={chosen} onChange={disabled ? undefined : onChange} />
      )}
    </span>
  );
}

/** A control for each attribute of an embedded value. With all of them blank there is no value. */
function AttributeControls({ wording, type, value, onChange, focusRef, ...element }: ControlProps): ReactElement {
  const prefix = useId();
  const record = isRecord(value) ? value : {};
  const { disabled, readOnly, onBlur, onEnter } = element;
  const attributes = [...(type.attributes?.values() ?? [])].filter((attribute) => attribute.public);
  return (
    <div role="group" id={element.id} aria-label={element['aria-label']} className="ff-attributes">
      {attributes.map((attribute, index) => (
        <div key={attribute.name} className="ff-labelled">
          <label htmlFor={`${prefix}${index}`}>{attribute.label}</label>
          <Control
            {...{ wording, disabled, readOnly, onBlur, onEnter }}
            id={`${prefix}${index}`}
            focusRef={index ? undefined : focusRef}
            type={attribute}
            value={own(record, attribute.name)}
            invalid={!isValueOfType(attribute, own(record, attribute.name))}
            onChange={(part) => {
              const next = compact({ ...record, [attribute.name]: part }) as JsonObject;
              onChange(Object.keys(next).length ? next : undefined);
            }}
          />
        </div>
      ))}
    </div>
  );
}

/** The input for a value of any type, apart from any filter. What has no better editor is typed as JSON. */
export function Control(props: ControlProps): ReactElement {
  const { type } = props;
  if (type.type === 'embedded') return <AttributeControls {...props} />;
  const picked = type.items ? isScalar(type.items) : !!declaredValues(type);
  return picked ? <PickedControl {...props} /> : <TypedControl {...props} />;
}
