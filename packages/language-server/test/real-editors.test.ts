// The set-up lines are those of the manual.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { command } from '../../build/test/project.ts';
import { aspect, shop } from './editor.ts';

const page = readFileSync(join(workspaceRoot, 'docs/editor.md'), 'utf8');
const linesFor = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];
const works = (program, ...args) => spawnSync(program, args).status === 0;

async function runEditor(program, args, files) {
  const project = shop({
    'src/audit.aspect.ts': aspect(`  log: before('execution(* Cart.add(..))', () => {}),
  quiet: declareError('call(* Cart.save(..)) && withincode(* again(..))', 'Not again'),`),
    ...files,
  });
  mkdirSync(join(project.dir, 'node_modules/.bin'));
  symlinkSync(command, join(project.dir, 'node_modules/.bin/penweave'));
  const home = join(project.dir, 'home');
  const env = {
    HOME: home,
    XDG_CACHE_HOME: home,
    XDG_DATA_HOME: home,
    XDG_STATE_HOME: home,
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
  const { stderr } = await run(program, args, { cwd: project.dir, env, timeout: 100_000 });
  expect(project.has('seen.txt'), stderr).toBe(true);
  return project.read('seen.txt').trimEnd().split('\n');
}

const TYPED = "export function again(cart: Cart): number { cart.save(''); return 'no'; }";

test('Neovim shows the lens, the hover and both kinds of problem, and goes to the advice', async ({
  skip,
}) => {
  skip(!works('nvim', '--version'), 'Neovim is not installed');
  const script = `
local seen = {}
local function wait(test) assert(vim.wait(80000, test, 20), 'timed out after: ' .. table.concat(seen, ', ')) end
wait(function() return #vim.lsp.codelens.get(vim.api.nvim_get_current_buf()) > 0 end)
table.insert(seen, vim.lsp.codelens.get(vim.api.nvim_get_current_buf())[1].command.title)

vim.api.nvim_buf_set_lines(0, -1, -1, false, { [[${TYPED}]] })
local function errors() return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR }) end
wait(function() return #errors() == 2 end)
local found = vim.tbl_map(function(each) return each.lnum + 1 .. ' ' .. each.code end, errors())
table.sort(found)
vim.list_extend(seen, found)

vim.api.nvim_win_set_cursor(0, { 7, 3 })
local _, hover = next(vim.lsp.buf_request_sync(0, 'textDocument/hover', vim.lsp.util.make_position_params(), 80000))
table.insert(seen, hover.result.contents.value:match('before %[(.-)%]'))
vim.lsp.buf.implementation()
wait(function() return #vim.fn.getqflist() > 0 end)
for _, entry in ipairs(vim.fn.getqflist()) do table.insert(seen, entry.text:match('%w+')) end
vim.fn.writefile(seen, 'seen.txt')
`;
  const args = ['--headless', '-i', 'NONE', '-n', '-u', 'init.lua', 'src/shop/cart.ts'];
  const files = { 'init.lua': linesFor('lua'), 'trial.lua': script };
  expect(await runEditor('nvim', [...args, '+luafile trial.lua', '+qall!'], files)).toEqual([
    'before Audit.log',
    '14 2322',
    '14 declared-error',
    '`Audit.log`',
    'log',
    'add',
  ]);
});

test('Emacs shows the advice and both kinds of problem, and completes a pointcut', async ({
  skip,
}) => {
  const eglot = "(progn (package-initialize) (require 'eglot))";
  skip(!works('emacs', '--batch', '--eval', eglot), 'Emacs with Eglot is not installed');
  const script = `;; -*- lexical-binding: t -*-
${eglot}
(define-derived-mode typescript-mode prog-mode "TypeScript")
(add-to-list 'auto-mode-alist '("\\\\.ts\\\\'" . typescript-mode))
(setq eglot-sync-connect 80 eglot-connect-timeout 80)
(defvar root default-directory)
(add-hook 'project-find-functions (lambda (_) (cons 'transient root)))
(defvar seen nil)
(defun wait (test)
  (with-timeout (80 (error "Timed out after %S" seen))
    (while (not (funcall test)) (accept-process-output nil 0.05))))

(find-file "src/shop/cart.ts")
(apply #'eglot (eglot--guess-contact))
(search-forward "add(") (backward-char 3)
(let (text)
  (eglot-hover-eldoc-function (lambda (given &rest _) (setq text given)))
  (wait (lambda () text))
  (push (progn (string-match "before Audit.log" text) (match-string 0 text)) seen))

(goto-char (point-max))
(insert "${TYPED}")
(eglot--signal-textDocument/didChange)
(flymake-start)
(defun errors ()
  (seq-filter (lambda (each) (eq (flymake-diagnostic-type each) 'eglot-error)) (flymake-diagnostics)))
(wait (lambda () (= (length (errors)) 2)))
(dolist (text (sort (mapcar #'flymake-diagnostic-text (errors)) #'string<))
  (string-match "Not again\\\\|not assignable" text)
  (push (match-string 0 text) seen))

(find-file (expand-file-name "src/audit.aspect.ts" root))
(search-forward "Cart.ad") (delete-char 1)
(eglot--signal-textDocument/didChange)
(completion-at-point)
(push (string-trim (thing-at-point 'line t)) seen)
(with-temp-file (expand-file-name "seen.txt" root) (insert (string-join (reverse seen) "\\n")))
(kill-emacs)
`;
  const files = { 'init.el': linesFor('elisp'), 'trial.el': script };
  expect(await runEditor('emacs', ['--batch', '-l', 'init.el', '-l', 'trial.el'], files)).toEqual([
    'before Audit.log',
    'Not again',
    'not assignable',
    "log: before('execution(* Cart.add(..))', () => {}),",
  ]);
});
