;;; mailjust.el --- Justify the prose of mail  -*- lexical-binding: t -*-

;; Package-Requires: ((emacs "27.1"))
;; Keywords: mail

;;; Commentary:

;; In your init file:
;;
;;     (require 'mailjust)
;;     (add-hook 'message-mode-hook #'mailjust-mode)
;;
;; In a draft, `mailjust-buffer' and `mailjust-region' set the prose and keep
;; the rest, and `mailjust-mode' makes M-q set whatever it is given.  All follow
;; `fill-column'.  `mailjust-article' sets the mail that Gnus, notmuch or mu4e
;; shows.  If mailjust fails, the buffer stays as it was.

;;; Code:

(require 'message)
(require 'subr-x)

(declare-function notmuch-show-message-extent "ext:notmuch-show")
(defvar gnus-article-buffer)

(defgroup mailjust nil
  "Justify the prose of mail."
  :group 'mail)

(defcustom mailjust-program "mailjust"
  "The mailjust program."
  :type 'string)

(defconst mailjust--diff-seconds 1
  "How long to look for the least change, which keeps markers and faces.")

(defun mailjust--run (input options)
  "Return what mailjust, given OPTIONS, makes of the string INPUT.
Signal an error if it fails."
  (let ((program mailjust-program)
        (coding-system-for-read 'utf-8-unix)
        (coding-system-for-write 'utf-8-unix))
    (with-temp-buffer
      ;; A draft's own folder may be remote, or gone.
      (let* ((default-directory temporary-file-directory)
             (status (apply #'call-process-region input nil program nil t nil
                            "--quiet" options)))
        (unless (and (eq status 0) (> (buffer-size) 0))
          (user-error "%s failed (%s): %s"
                      program status (string-trim (buffer-string))))
        (buffer-string)))))

(defun mailjust--replace (start end above options)
  "Set the text from START to END, which mailjust gets after the string ABOVE.
OPTIONS are its arguments."
  (let* ((old (buffer-substring-no-properties start end))
         (output (mailjust--run (concat above old) options))
         (new (string-remove-prefix above output)))
    (unless (string-prefix-p above output)
      (user-error "The header of this draft is malformed"))
    (unless (string= new old)
      (replace-region-contents start end (lambda () new)
                               mailjust--diff-seconds))))

;;;; Writing

(defun mailjust--header ()
  "Return the draft's header as (TEXT . BODY), where BODY is a position."
  (save-excursion
    (save-restriction
      (widen)
      (goto-char (point-min))
      (if (re-search-forward
           (concat "^" (regexp-quote mail-header-separator) "\n") nil t)
          (cons (buffer-substring-no-properties 1 (match-beginning 0)) (point))
        (cons "" 1)))))

(defun mailjust--set-lines (start end &optional is-order)
  "Set those lines from START to END that are below the header.
If IS-ORDER, mend, join and set them whatever they look like."
  (pcase-let* ((`(,header . ,body) (mailjust--header))
               (first (save-excursion
                        (goto-char (max body (min start end)))
                        (line-beginning-position)))
               (last (save-excursion
                       (goto-char (max start end))
                       (if (bolp) (point) (line-beginning-position 2)))))
    (when (< first last)
      (mailjust--replace
       first last
       ;; An order holds in a patch too: an empty subject hides the real one.
       ;; The empty line also keeps the text from being taken for a header.
       (concat (and is-order "Subject:\n") header "\n")
       `("--draft" "--width" ,(number-to-string fill-column)
         ;; Such a draft is sent flowed, and padding would show in mid-line.
         ,@(and use-hard-newlines '("--ragged"))
         ,@(and is-order '("--force" "--mend" "--quotes" "set" "--no-skip")))))))

;;;###autoload
(defun mailjust-region (start end)
  "Justify the prose in the lines from START to END, and keep the rest."
  (interactive "*r")
  (mailjust--set-lines start end))

;;;###autoload
(defun mailjust-buffer ()
  "Justify the prose of this draft, and keep the rest."
  (interactive "*")
  (mailjust--set-lines (point-min) (point-max)))

(defun mailjust--depth ()
  "Return the quote depth of this line, or nil if it parts paragraphs."
  (save-excursion
    (beginning-of-line)
    (unless (or (eobp) (looking-at-p paragraph-separate))
      (looking-at "[> \t]*")
      (how-many ">" (point) (match-end 0)))))

(defun mailjust--paragraph-edge (step)
  "Return where the outermost line of this paragraph starts.
STEP is -1 for the first line, and 1 for the last.  A quote goes on
past lines of lower depth, which may have been torn out of it."
  (save-excursion
    (let ((depth (mailjust--depth))
          (edge (line-beginning-position))
          here)
      (while (and (zerop (forward-line step))
                  (setq here (mailjust--depth))
                  (<= here depth))
        (when (= here depth)
          (setq edge (point))))
      edge)))

(defun mailjust--fill-paragraph (&optional justify)
  "Set the paragraph at point, as `fill-paragraph-function'.
A header field is left to Message, with JUSTIFY."
  (cond ((< (point) (cdr (mailjust--header)))
         (message-fill-paragraph justify))
        ((mailjust--depth)
         (mailjust--set-lines (mailjust--paragraph-edge -1)
                              (1+ (mailjust--paragraph-edge 1))
                              'order)))
  t)

(defun mailjust-fill ()
  "Join and justify the active region, or else the paragraph at point."
  (interactive "*")
  (if (use-region-p)
      (mailjust--set-lines (region-beginning) (region-end) 'order)
    (mailjust--fill-paragraph)))

;;;###autoload
(define-minor-mode mailjust-mode
  "Make \\[fill-paragraph] justify with mailjust."
  :lighter " Just"
  :keymap `((,[remap fill-paragraph] . mailjust-fill))
  (if mailjust-mode
      (add-function :override (local 'fill-paragraph-function)
                    #'mailjust--fill-paragraph)
    (remove-function (local 'fill-paragraph-function)
                     #'mailjust--fill-paragraph)))

;;;; Reading

(defun mailjust--shown-text ()
  "Return (START . END) of the mail that this buffer shows at point."
  (if (and (derived-mode-p 'notmuch-show-mode) (not (buffer-narrowed-p)))
      (pcase-let ((`(,start . ,end) (notmuch-show-message-extent)))
        (save-excursion
          (goto-char start)
          (search-forward "\n\n" end 'move)
          (cons (point) end)))
    (cons (point-min) (point-max))))

;;;###autoload
(defun mailjust-article (&rest _)
  "Justify the mail that Gnus, notmuch or mu4e shows.  Nothing stored changes.
This also serves in `gnus-article-prepare-hook' and in
`notmuch-show-insert-text/plain-hook'."
  (interactive)
  (with-current-buffer (if (derived-mode-p 'gnus-summary-mode)
                           gnus-article-buffer
                         (current-buffer))
    (pcase-let ((`(,start . ,end) (mailjust--shown-text))
                (process-environment
                 (cons (format "COLUMNS=%d"
                               (window-max-chars-per-line (get-buffer-window)))
                       process-environment)))
      ;; An error in a hook would keep the mail from being shown.
      (with-demoted-errors "%S"
        (with-silent-modifications
          (mailjust--replace start end "" '("--display")))))))

(provide 'mailjust)

;;; mailjust.el ends here
