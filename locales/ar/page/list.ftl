welcome-drop = اسحب ملف الجداول إلى هنا
welcome-formats = ملف Excel أو OpenDocument أو CSV أو نص عادي. أو انسخ خلاياه والصقها هنا.
welcome-choose-file = اختيار ملف
welcome-privacy = يبقى الملف على حاسوبك، ولا يتغير أبدًا.
recent-lists = القوائم الأخيرة
recent-lists-hint = كما كانت آخر مرة فتحتها
list-open-file = فتح ملف
list-columns = الأعمدة
list-save-copy = حفظ نسخة بتعديلاتي
list-compare = مقارنة بملف أقدم
list-close = إغلاق القائمة
review-title = هل هذه هي الأعمدة الصحيحة؟
review-hint = راجعها مرة واحدة، وسيتذكرها guardbar لكل قائمة بهذه العناوين.
review-accept = استخدام هذه الأعمدة
review-first-rows = الصفوف الأولى من الورقة
list-search-placeholder = ابحث أو استخدم قارئ الباركود
filter-all = الكل
filter-changed = المتغيّرة
filter-ticked = المحددة
filter-problems = المشكلات
table-title = المنتجات
table-no-match = لا يوجد صف مطابق.
list-file = القائمة
older-list-file = القائمة الأقدم
numbers-give = تعيين أرقام
numbers-save-for-till = حفظ الملف للكاشير
numbers-table = الأرقام الجديدة
numbers-use-others = استخدام أرقام أخرى
table-cell = { $column }، الصف { $row }
changes-ask-on-shelf =
    { $count ->
        [zero] هل تريد تسجيل وجود { $count } ملصق على الرف، دون طباعة؟
        [one] هل تريد تسجيل وجود ملصق واحد على الرف، دون طباعة؟
        [two] هل تريد تسجيل وجود ملصقين على الرف، دون طباعة؟
        [few] هل تريد تسجيل وجود { $count } ملصقات على الرف، دون طباعة؟
        [many] هل تريد تسجيل وجود { $count } ملصقًا على الرف، دون طباعة؟
       *[other] هل تريد تسجيل وجود { $count } ملصق على الرف، دون طباعة؟
    }
changes-on-shelf = ملصقاتها على الرف بالفعل
changes-never-printed = لم يطبع guardbar هذه الملصقات من قبل.
changes-since-last-labels = منذ آخر ملصقات
changes-tick-these = تحديد هذه فقط
changes-compare-with-last = مقارنة بآخر ملصقات
changes-changed = المتغيّر: { $count }
changes-new = الجديد: { $count }
changes-none = لم يتغير شيء
changes-since-file = مقارنة بـ { $file }
column-menu-tax-rate = نسبة الضريبة
column-menu-unused = غير مستخدم
column-title = العمود { $name }
table-tick-all = طباعة كل هذه الصفوف
table-row = الصف
table-column-origin = العمود { $letter }
row-join = دمج
row-fix = تصحيح
row-new = جديد
row-join-cells = دمج { $first } و{ $second }
row-tick = طباعة الصف { $row }
chosen-file-too-large = حجم { $file } يتجاوز حد الصفحة، وهو { $max } MiB. تأكد أنه الملف الصحيح، أو قسّمه.
chosen-file-unreadable = تعذرت قراءة { $file }. أغلقه في البرامج الأخرى، وحاول مرة أخرى.
drop-one-file = اسحب ملفًا واحدًا في كل مرة.
pasted-list-name = خلايا منسوخة
lost-edits =
    { $count ->
        [zero] هذا الملف يخلو من { $count } تعديل مما أجريته في الملف السابق.
        [one] هذا الملف يخلو من تعديل واحد مما أجريته في الملف السابق.
        [two] هذا الملف يخلو من تعديلين مما أجريته في الملف السابق.
        [few] هذا الملف يخلو من { $count } تعديلات مما أجريته في الملف السابق.
        [many] هذا الملف يخلو من { $count } تعديلًا مما أجريته في الملف السابق.
       *[other] هذا الملف يخلو من { $count } تعديل مما أجريته في الملف السابق.
    }
lost-edits-keep =
    { $count ->
        [zero] إبقاء تعديلاتي
        [one] إبقاء تعديلي
        [two] إبقاء التعديلين
        [few] إبقاء تعديلاتي
        [many] إبقاء تعديلاتي
       *[other] إبقاء تعديلاتي
    }
lost-edits-drop = استخدام الملف كما هو
list-how-read = كيف قُرئت القائمة
list-no-barcodes-yet = منتجاتك بلا باركود بعد؟
list-reading = جارٍ القراءة…
row-count =
    { $count ->
        [zero] { $count } صف
        [one] صف واحد
        [two] صفان
        [few] { $count } صفوف
        [many] { $count } صفًا
       *[other] { $count } صف
    }
filter-problems-counted = المشكلات ({ $count })
edit-count =
    { $count ->
        [zero] { $count } تعديل
        [one] تعديل واحد
        [two] تعديلان
        [few] { $count } تعديلات
        [many] { $count } تعديلًا
       *[other] { $count } تعديل
    }
review-inside-code = داخل الباركود
review-till-reads = ماذا يقرأ الكاشير عندك؟
numbers-as-before = كما كان
numbers-tell-till = الآن أدخل الأرقام في الكاشير
numbers-more =
    { $count ->
        [zero] و{ $count } رقم آخر.
        [one] ورقم آخر.
        [two] ورقمان آخران.
        [few] و{ $count } أرقام أخرى.
        [many] و{ $count } رقمًا آخر.
       *[other] و{ $count } رقم آخر.
    }
numbers-give-counted =
    { $count ->
        [zero] تعيين { $count } رقم
        [one] تعيين رقم واحد
        [two] تعيين رقمين
        [few] تعيين { $count } أرقام
        [many] تعيين { $count } رقمًا
       *[other] تعيين { $count } رقم
    }
