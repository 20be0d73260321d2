### The page's history of jobs.

history-title = Past jobs
history-save-csv = Save as CSV
history-forget = Forget everything

# Spoken by a screen reader.
history-search = Search the history

past-job-partly-done =
    { $count ->
        [one] { $done } of { $count } label
       *[other] { $done } of { $count } labels
    }

past-job-printed =
    { $count ->
        [one] { $count } label printed
       *[other] { $count } labels printed
    }

# Sent to a printer that does not confirm them.
past-job-sent =
    { $count ->
        [one] { $count } label sent
       *[other] { $count } labels sent
    }

past-job-unfinished =
    { $count ->
        [one] { $count } label unfinished
       *[other] { $count } labels unfinished
    }

# Said of a product.
past-label-outdated = Has a newer label

past-label-print-again = Print again
history-no-match = No job matches.
history-empty = Nothing has been printed yet.
history-ask-to-forget = Forget all past jobs, the recent lists, and what each label said? Every product will count as new.
history-search-job = Search this job
history-search-jobs = Search the jobs

# It counts copies of one label.
past-label-print-copies =
    { $count ->
        [one] Print { $count } again
       *[other] Print { $count } again
    }

# Spoken by a screen reader. The action is the text of a button, such as "Print again".
past-label-action = { $action }: { $product }

# It counts jobs or labels.
history-more =
    { $count ->
        [one] { $count } more. Search to find them.
       *[other] { $count } more. Search to find them.
    }

# The name of a file, without its ending.
history-file-name = guardbar history
