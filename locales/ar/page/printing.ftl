button-print = طباعة
pdf-actual-size = اطبع ملف PDF بالحجم الفعلي (100%)، دون ملاءمته للصفحة.
pdf-then-on-shelf = بعد طباعة الأوراق، أكّد ذلك هنا. في المرة القادمة تُحدَّد التغييرات فقط.
pdf-download = تنزيل PDF
job-try-again = إعادة المحاولة
job-stop = إيقاف
job-stop-at-once = إيقاف فوري
button-yes = نعم
job-progress = الملصقات المنجزة
job-news-printing = جارٍ الطباعة
resume-label-box = رقم الملصق أو الباركود
print-test-row = طباعة صف ملصقات تجريبية
print-choose-job = اختر مهمة
print-job-again = إعادة طباعة هذه المهمة
print-check-columns = راجع الأعمدة أولًا
print-checking = جارٍ فحص كل ملصق…
print-nothing = لا يوجد ما يُطبع
print-only-this = طباعة هذا الملصق فقط
print-labels =
    { $count ->
        [zero] طباعة { $count } ملصق
        [one] طباعة ملصق واحد
        [two] طباعة ملصقين
        [few] طباعة { $count } ملصقات
        [many] طباعة { $count } ملصقًا
       *[other] طباعة { $count } ملصق
    }
print-from-search =
    { $count ->
        [zero] طباعة { $count } ملصق من هذا البحث
        [one] طباعة ملصق واحد من هذا البحث
        [two] طباعة ملصقين من هذا البحث
        [few] طباعة { $count } ملصقات من هذا البحث
        [many] طباعة { $count } ملصقًا من هذا البحث
       *[other] طباعة { $count } ملصق من هذا البحث
    }
print-only-this-copies =
    { $count ->
        [zero] طباعة هذا الملصق فقط، { $count } مرة
        [one] طباعة هذا الملصق فقط، مرة واحدة
        [two] طباعة هذا الملصق فقط، مرتين
        [few] طباعة هذا الملصق فقط، { $count } مرات
        [many] طباعة هذا الملصق فقط، { $count } مرة
       *[other] طباعة هذا الملصق فقط، { $count } مرة
    }
pdf-making = جارٍ إنشاء PDF…
held-show = إظهار
print-without-barcode = طباعة دون باركود
print-alignment-page = إنشاء صفحة محاذاة
pdf-file-name = ملصقات
held-leave-out =
    { $count ->
        [zero] استبعادها
        [one] استبعاده
        [two] استبعادهما
        [few] استبعادها
        [many] استبعادها
       *[other] استبعادها
    }
held-fix-rows =
    { $count ->
        [zero] يلزم تصحيح { $count } صف قبل الطباعة.
        [one] يلزم تصحيح صف واحد قبل الطباعة.
        [two] يلزم تصحيح صفين قبل الطباعة.
        [few] يلزم تصحيح { $count } صفوف قبل الطباعة.
        [many] يلزم تصحيح { $count } صفًا قبل الطباعة.
       *[other] يلزم تصحيح { $count } صف قبل الطباعة.
    }
rows-have-no-barcode =
    { $count ->
        [zero] لا يوجد باركود في { $count } صف.
        [one] لا يوجد باركود في صف واحد.
        [two] لا يوجد باركود في صفين.
        [few] لا يوجد باركود في { $count } صفوف.
        [many] لا يوجد باركود في { $count } صفًا.
       *[other] لا يوجد باركود في { $count } صف.
    }
paper-pdf-sheets =
    { $count ->
        [zero] ملف PDF من { $count } ورقة
        [one] ملف PDF من ورقة واحدة
        [two] ملف PDF من ورقتين
        [few] ملف PDF من { $count } أوراق
        [many] ملف PDF من { $count } ورقة
       *[other] ملف PDF من { $count } ورقة
    }
paper-rows-left-out =
    { $count ->
        [zero] تم استبعاد { $count } صف
        [one] تم استبعاد صف واحد
        [two] تم استبعاد صفين
        [few] تم استبعاد { $count } صفوف
        [many] تم استبعاد { $count } صفًا
       *[other] تم استبعاد { $count } صف
    }
sheet-start-at = البدء من الملصق { $label } في الورقة
