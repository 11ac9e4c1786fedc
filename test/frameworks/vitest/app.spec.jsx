import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import 'nc-elements';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';

function Order({ onOrder }) {
  const [name, setName] = useState('');
  const [picked, setPicked] = useState(false);
  const submit = (event) => {
    event.preventDefault();
    onOrder(Object.fromEntries(new FormData(event.target)));
  };
  return (
    <form onSubmit={submit}>
      <label htmlFor="name">Name</label>
      <nc-canvas width={400} height={500}>
        <nc-column gap={8}>
          <nc-input
            id="name"
            name="name"
            placeholder="Your name"
            required
            onInput={({ target }) => setName(target.value)}
          />
          <nc-textarea name="note" aria-label="Note" />
          <nc-checkbox name="gift">Gift</nc-checkbox>
          <nc-radio-group name="size" value="s">
            <nc-radio value="s">Small</nc-radio>
            <nc-radio value="l">Large</nc-radio>
          </nc-radio-group>
          <nc-select name="tea" aria-label="Tea">
            <nc-option>Green</nc-option>
            <nc-option>Black</nc-option>
          </nc-select>
          <nc-slider name="sugar" aria-label="Sugar" value={10} />
          <nc-button type="submit">Order</nc-button>
          <nc-button type="reset" disabled={!name}>
            Clear
          </nc-button>
          <nc-circle radius={9} role="button" aria-label="Dot" onClick={() => setPicked(true)} />
          <nc-text>{picked ? 'Picked' : `Hello, ${name}`}</nc-text>
        </nc-column>
      </nc-canvas>
    </form>
  );
}

describe('Testing Library', () => {
  const start = () => {
    const onOrder = vi.fn();
    render(<Order onOrder={onOrder} />);
    return { onOrder, user: userEvent.setup() };
  };
  const button = (name) => screen.getByRole('button', { name });

  it('finds one field by role, label, placeholder and value, and types into it', async () => {
    const { user } = start();
    const field = screen.getByRole('textbox', { name: 'Name' });
    expect(screen.getByLabelText('Name')).toBe(field);
    expect(screen.getByPlaceholderText('Your name')).toBe(field);
    await user.type(field, 'Ada');
    expect(screen.getByDisplayValue('Ada')).toBe(field);
    expect(screen.getByText('Hello, Ada').localName).toBe('nc-text');
    await user.clear(field);
    expect(document.querySelector('nc-input').value).toBe('');
  });

  it('fills in a form and submits it', async () => {
    const { user, onOrder } = start();
    await user.type(screen.getByLabelText('Name'), 'Ada');
    await user.tab();
    await user.keyboard('No milk');
    await user.click(screen.getByRole('checkbox', { name: 'Gift' }));
    await user.click(screen.getByRole('radio', { name: 'Large' }));
    await user.click(screen.getByRole('combobox', { name: 'Tea' }));
    await user.click(screen.getByRole('option', { name: 'Black' }));
    fireEvent.change(screen.getByRole('slider'), { target: { value: 70 } });
    await user.click(button('Order'));
    expect(screen.getByRole('checkbox')).toBeChecked();
    expect(onOrder.mock.calls).toEqual([
      [{ name: 'Ada', note: 'No milk', gift: 'on', size: 'l', tea: 'Black', sugar: '70' }],
    ]);
  });

  it('cannot submit an invalid form, and can reset one', async () => {
    const { user, onOrder } = start();
    await user.click(button('Order'));
    expect(onOrder).not.toHaveBeenCalled();
    expect(button('Clear')).toBeDisabled();
    await user.type(screen.getByLabelText('Name'), 'Ada');
    await user.click(button('Clear'));
    expect(screen.getByLabelText('Name')).toHaveValue('');
  });

  it('clicks a shape, and a control by its text', async () => {
    const { user } = start();
    await user.click(button('Dot'));
    await user.click(screen.getByText('Gift'));
    expect(screen.getByText('Picked')).toBeInTheDocument();
    expect(document.querySelector('nc-checkbox').checked).toBe(true);
  });

  it('switches tabs, and opens and closes a dialog', async () => {
    const user = userEvent.setup();
    render(
      <nc-canvas width={400} height={300}>
        <nc-tabs>
          <nc-tab label="One" />
          <nc-tab label="Two">
            <nc-button onClick={() => (document.querySelector('nc-dialog').open = true)}>
              Open
            </nc-button>
          </nc-tab>
        </nc-tabs>
        <nc-dialog aria-label="Sure?">
          <nc-button>Yes</nc-button>
        </nc-dialog>
      </nc-canvas>,
    );
    expect(screen.queryAllByRole('button')).toEqual([]);
    await user.click(screen.getByRole('tab', { name: 'Two' }));
    await user.click(button('Open'));
    expect(screen.getByRole('dialog')).toBeInTheDocument();
    await user.keyboard('{Escape}');
    expect(screen.queryByRole('button', { name: 'Yes' })).toBe(null);
  });
});
