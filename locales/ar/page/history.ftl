history-title = مهام الطباعة السابقة
history-save-csv = حفظ بصيغة CSV
history-forget = حذف السجل
history-search = البحث في السجل
past-job-partly-done =
    { $count ->
        [zero] { $done } من أصل { $count } ملصق
        [one] { $done } من أصل ملصق واحد
        [two] { $done } من أصل ملصقين
        [few] { $done } من أصل { $count } ملصقات
        [many] { $done } من أصل { $count } ملصقًا
       *[other] { $done } من أصل { $count } ملصق
    }
past-job-printed =
    { $count ->
        [zero] تمت طباعة { $count } ملصق
        [one] تمت طباعة ملصق واحد
        [two] تمت طباعة ملصقين
        [few] تمت طباعة { $count } ملصقات
        [many] تمت طباعة { $count } ملصقًا
       *[other] تمت طباعة { $count } ملصق
    }
past-job-sent =
    { $count ->
        [zero] تم إرسال { $count } ملصق
        [one] تم إرسال ملصق واحد
        [two] تم إرسال ملصقين
        [few] تم إرسال { $count } ملصقات
        [many] تم إرسال { $count } ملصقًا
       *[other] تم إرسال { $count } ملصق
    }
past-job-unfinished =
    { $count ->
        [zero] لم تكتمل طباعة { $count } ملصق
        [one] لم تكتمل طباعة ملصق واحد
        [two] لم تكتمل طباعة ملصقين
        [few] لم تكتمل طباعة { $count } ملصقات
        [many] لم تكتمل طباعة { $count } ملصقًا
       *[other] لم تكتمل طباعة { $count } ملصق
    }
past-label-outdated = له ملصق أحدث
past-label-print-again = إعادة الطباعة
history-no-match = لا توجد مهمة مطابقة.
history-empty = لم يُطبع شيء بعد.
history-ask-to-forget = هل تريد حذف كل المهام السابقة والقوائم الأخيرة وما كان على كل ملصق؟ سيُعدّ كل منتج جديدًا.
history-search-job = البحث في هذه المهمة
history-search-jobs = البحث في المهام
past-label-print-copies =
    { $count ->
        [zero] إعادة طباعة { $count } نسخة
        [one] إعادة طباعة نسخة واحدة
        [two] إعادة طباعة نسختين
        [few] إعادة طباعة { $count } نسخ
        [many] إعادة طباعة { $count } نسخة
       *[other] إعادة طباعة { $count } نسخة
    }
past-label-action = { $action }: { $product }
history-more = هناك { $count } غيرها. استخدم البحث للوصول إليها.
history-file-name = سجل guardbar
