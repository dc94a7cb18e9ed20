" mailjust for vim: gq justifies mail at 'textwidth'. In your vimrc:
"
"     source /usr/local/share/mailjust/mailjust.vim

let s:mailjust = "mailjust"

" The number of lines in the draft's header block, which is never joined.
function! s:HeaderLines() abort
  let lines = getline(1, '$')
  let header = lines[: index(lines + [''], '')]
  let is_header = lines[0] =~# '^[!-9;-~]\+:' && match(header, '^\cSubject:') >= 0
  return is_header ? len(header) : 0
endfunction

" gq is an order, so short lines and quotes are set too. A flowed draft is never padded.
function! s:Command() abort
  let command = shellescape(s:mailjust) . ' --draft --force --quotes set --quiet'
  let command .= &textwidth > 0 ? ' --width ' . &textwidth : ''
  let is_flowed = $MAILJUST_FLOWED ==# 'yes' || &formatoptions =~# 'w'
  return command . (is_flowed ? ' --soft-breaks' : '')
endfunction

" With 'formatprg', a failure would put its error message in place of the text.
function! MailjustFormat() abort
  if mode() =~# '[iR]'
    return 1 " Vim itself wraps what is being typed.
  endif
  let first = max([v:lnum, s:HeaderLines() + 1])
  let last = v:lnum + v:count - 1
  if first > last
    return 0
  endif
  let old = getline(first, last)
  " An empty line on top keeps the chosen ones from being taken for a header.
  let output = systemlist(s:Command(), [''] + old + [''])
  let new = output[1:]
  if v:shell_error
    echohl ErrorMsg | echomsg join(output) | echohl None
  elseif new !=# old
    call append(last, new)
    call deletebufline('%', first, last)
    call cursor(first + len(new) - 1, 1)
  endif
  return 0
endfunction

" A vimrc with nothing else in it leaves vim unable to tell a draft.
if !exists('g:did_load_filetypes')
  filetype on
endif

augroup mailjust
  autocmd!
  autocmd FileType mail setlocal formatexpr=MailjustFormat()
augroup END
