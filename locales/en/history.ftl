### The history: past jobs, and what each product's last label said.

history-too-new = The history in { $path } is from a newer guardbar.
    .help = Install the newer guardbar to use it.
history-damaged = The history in { $path } is damaged.
    .help = To start a new history, move that file away.
history-full = The history in { $path } cannot grow, because the disk is full.
    .help = Make room on the disk.
history-busy = Another program is using the history in { $path }.
    .help = Close that program, and try again.
history-unusable = The history in { $path } cannot be used: { $detail }.
    .help = Check that you may read and write that file and its folder.
no-state-folder = There is no folder for the history.
    .help = Set the variable GUARDBAR_STATE_DIR to a folder.
price-far-from-last = The last label for this product said { $before }, and this one says { $now }.
    .help = Check the decimal mark.
name-far-from-last = The last label with this barcode was for { $before }, and this one is for { $now }.
    .help = Check that the barcode belongs to this product.
layout-was-changed = Layout: { $before } → { $now }
field-was-added = { $field } added: { $now }
field-was-removed = { $field } removed: { $before }
field-was-changed = { $field }: { $before } → { $now }
past-job-is-gone = The history no longer has this job.
    .help = Open the list, and print from there.
past-list-is-gone = The history has no copy of { $list }.
    .help = Open the list, and print from there.
past-job-reads-otherwise = This job does not give the same labels now, so nothing is printed.
    .help = Open the list, and print from there.
newer-labels-exist =
    { $count ->
        [one] { $count } product has had another label since this job. The old price may be wrong now.
       *[other] { $count } products have had another label since this job. The old price may be wrong now.
    }
print-all-rows = You can print all rows.
compared-with-last-labels = Since the last labels: { $changed } changed, { $new } new, { $same } the same.
label-has-changed = Row { $row }, { $product }: { $changes }
history-exported = The labels of the past jobs are in { $path }.
ask-to-forget = Forget all past jobs, and what each label said?
history-forgotten = The past jobs and the last labels are forgotten. Your answers about lists stay.
no-past-jobs = The history has no jobs.
labels-far-from-last =
    { $count ->
        [one] { $count } label has a very different price or name from the last one.
       *[other] { $count } labels have a very different price or name from the last one.
    }
not-in-history = This job is not complete in the history, so some of its labels will still count as changed.
recorded-on-shelf =
    { $count ->
        [one] { $count } product counts as on the shelf now. Nothing was printed.
       *[other] { $count } products count as on the shelf now. Nothing was printed.
    }
