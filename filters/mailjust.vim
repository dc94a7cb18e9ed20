" mailjust for vim and neovim: :Mailjust justifies the prose of a draft, or of a range, and gq
" justifies whatever it is given. Both follow 'textwidth'. In your vimrc:
"
"     source /usr/local/share/mailjust/mailjust.vim

let s:mailjust = "mailjust"

" The draft's header block, with the blank line that ends it. Git puts a From line on top.
function! s:Header() abort
  let lines = getline(1, '$')
  let header = lines[: index(lines + [''], '')]
  let is_header = lines[0] =~# '^\%(From \|[!-9;-~]\+:\)' && match(header, '^\cSubject:') >= 0
  return is_header ? header : []
endfunction

" A flowed draft is never padded.
function! s:Command(options) abort
  let words = [s:mailjust, '--draft', '--quiet']
  let words += &textwidth > 0 ? ['--width', string(&textwidth)] : []
  let words += $MAILJUST_FLOWED ==# 'yes' || &formatoptions =~# 'w' ? ['--soft-breaks'] : []
  return join(map(words + a:options, 'shellescape(v:val)'))
endfunction

" Puts NEW in place of OLD, which starts at line FIRST. Lines that are the same at either end stay,
" with their marks.
function! s:Replace(first, old, new) abort
  let shorter = min([len(a:old), len(a:new)])
  let [top, bottom] = [0, 0]
  while top < shorter && a:old[top] ==# a:new[top]
    let top += 1
  endwhile
  while top + bottom < shorter && a:old[-1 - bottom] ==# a:new[-1 - bottom]
    let bottom += 1
  endwhile
  let last = a:first + len(a:old) - bottom - 1
  if top + bottom < len(a:new)
    call append(last, a:new[top : -1 - bottom])
  endif
  if top + bottom < len(a:old)
    silent call deletebufline('%', a:first + top, last)
  endif
endfunction

" Sets the lines from FIRST to LAST that are no header, and returns the number of the last one.
" Mailjust gets them below HEADER, or below an empty line that keeps them from being taken for one.
" With 'formatprg', a failure would put its error message in place of the text.
function! s:Set(first, last, header, options) abort
  let first = max([a:first, len(s:Header()) + 1])
  let old = getline(first, a:last)
  if empty(old)
    return a:last
  endif
  let above = empty(a:header) ? [''] : a:header
  let output = systemlist(s:Command(a:options), above + old + [''])
  let new = output[len(above) :]
  if v:shell_error || empty(new) || output[: len(above) - 1] !=# above
    let why = v:shell_error && !empty(output) ? join(output) : 'mailjust: the text stays as it was'
    echohl ErrorMsg | echomsg why | echohl None
    return a:last
  endif
  call s:Replace(first, old, new)
  return first + len(new) - 1
endfunction

" gq is an order, so short lines and quotes are set too, and torn quotes mended. That holds whoever
" the mail is for, and also in a patch: an empty subject hides the real one.
function! MailjustFormat() abort
  if mode() =~# '[iR]'
    return 1 " Vim itself wraps what is being typed.
  endif
  let header = empty(s:Header()) ? [] : ['Subject:'] + s:Header()
  let options = ['--force', '--mend', '--quotes', 'set', '--no-skip']
  call cursor(s:Set(v:lnum, v:lnum + v:count - 1, header, options), 1)
  return 0
endfunction

function! s:SetWithJudgement(first, last, options) abort
  let view = winsaveview()
  call s:Set(a:first, a:last, s:Header(), a:options)
  call winrestview(view)
endfunction

command! -bar -range=% -nargs=* Mailjust call s:SetWithJudgement(<line1>, <line2>, [<f-args>])

" A vimrc with nothing else in it leaves vim unable to tell a draft.
if !exists('g:did_load_filetypes')
  filetype on
endif

augroup mailjust
  autocmd!
  autocmd FileType mail,gitsendemail setlocal formatexpr=MailjustFormat()
augroup END
