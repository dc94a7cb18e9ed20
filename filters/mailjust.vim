" mailjust for vim: gq justifies mail at 'textwidth'. In your vimrc:
"
"     source /usr/local/share/mailjust/mailjust.vim

let s:mailjust = "mailjust"

" With 'formatprg', a failure would put its error message in place of the text.
function! MailjustFormat() abort
  if mode() =~# '[iR]'
    return 1 " Vim itself wraps what is being typed.
  endif
  let last = v:lnum + v:count - 1
  let old = getline(v:lnum, last)
  let width = &textwidth > 0 ? ' --width ' . &textwidth : ''
  let new = systemlist(shellescape(s:mailjust) . ' --text --quiet' . width, old + [''])
  if v:shell_error
    echohl ErrorMsg | echomsg join(new) | echohl None
  elseif new !=# old
    call append(last, new)
    call deletebufline('%', v:lnum, last)
    call cursor(v:lnum + len(new) - 1, 1)
  endif
  return 0
endfunction

augroup mailjust
  autocmd!
  autocmd FileType mail setlocal formatexpr=MailjustFormat()
augroup END
