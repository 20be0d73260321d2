button-printer-setup = إعداد الطابعة
button-print-from-start = طباعة من البداية
button-resume = استئناف
button-resume-at = استئناف من الملصق { $label }
button-print-rows = طباعة الصفوف { $rows }
button-resume-there = استئناف هناك
page-opens-no-file = { $name } ليس ضمن البرنامج، والصفحة لا تستطيع فتح ملفاتك الخاصة.
    .help = ضع اسم ملفك في الإعدادات المحفوظة.
page-cannot-set = لا تستطيع الصفحة تغيير الإعداد { $name }.
labels-changed = لم يُطبع شيء لأن الملصقات تغيّرت للتو.
    .help = راجعها، ثم اضغط الزر مرة أخرى.
no-model-chosen = لم يتم اختيار طراز الطابعة.
    .remedy = اختره.
too-many-labels-for-pdf = أقصى عدد للملصقات في ملف PDF واحد هو { $max }.
    .help = حدّد صفوفًا أقل، أو اطلب نسخًا أقل.
temporary-folder-failed = تعذر استخدام المجلد المؤقت. { $cause }
    .help = تأكد أن القرص غير ممتلئ.
too-many-jobs = عدد المهام المفتوحة { $max }، وهو الحد الأقصى.
    .help = انتظر حتى تُطبع، أو أغلق بعضها.
file-name-too-long = الملف بلا اسم، أو اسمه طويل جدًا.
    .help = غيّر اسم الملف.
no-list-to-compare = افتح قائمة أولًا، ثم قارنها بالقائمة الأقدم.
printer-not-in-list = { $name } ليست من الطابعات التي عُثر عليها.
    .help = اختر واحدة منها، أو أدخل عنوان شبكة.
job-is-printing = لا يمكن تغيير الطابعة أثناء طباعة مهمة.
    .help = انتظر حتى تنتهي المهمة، أو أوقفها.
no-row-ticked = لم يُحدَّد أي صف.
hidden-rows-not-ticked =
    { $count ->
        [zero] لم يتم تحديد { $count } صف بسبب الإخفاء أو التصفية في الورقة.
        [one] لم يتم تحديد صف واحد بسبب الإخفاء أو التصفية في الورقة.
        [two] لم يتم تحديد صفين بسبب الإخفاء أو التصفية في الورقة.
        [few] لم يتم تحديد { $count } صفوف بسبب الإخفاء أو التصفية في الورقة.
        [many] لم يتم تحديد { $count } صفًا بسبب الإخفاء أو التصفية في الورقة.
       *[other] لم يتم تحديد { $count } صف بسبب الإخفاء أو التصفية في الورقة.
    }
wrong-host = لا تعمل هذه الصفحة إلا على العنوان الذي أعطاك إياه guardbar.
wrong-origin = لا يُسمح لموقع آخر باستخدام هذه الصفحة.
wrong-secret = هذا العنوان قديم أو ناقص. شغّل guardbar من جديد لفتح الصفحة.
too-many-connections = عدد الاتصالات المفتوحة يتجاوز { $max }. أغلق بعض علامات التبويب.
upload-too-large = حجم الملف يتجاوز حد الصفحة، وهو { $max } MiB.
row-without-code = لا ملصق للصف { $row } لأنه بلا باركود.
page-cannot-start = تعذر تشغيل الصفحة. { $cause }
too-many-rows-for-page = عدد صفوف { $file } يتجاوز حد الصفحة، وهو { $max }.
    .help = قسّمه إلى عدة ملفات.
request-not-understood = لم يفهم guardbar طلب الصفحة: { $detail }.
    .help = أعد تحميل الصفحة.
job-waiting = في انتظار المهام السابقة
job-stopping = ستتوقف بعد هذا الملصق
job-starting = جارٍ البدء
job-printed-so-far = تمت طباعة { $done } من { $total }
job-sent-so-far = تم إرسال { $done } من { $total }
job-tried =
    { $count ->
        [zero] تمت تجربة { $count } ملصق دون طابعة
        [one] تمت تجربة ملصق واحد دون طابعة
        [two] تمت تجربة ملصقين دون طابعة
        [few] تمت تجربة { $count } ملصقات دون طابعة
        [many] تمت تجربة { $count } ملصقًا دون طابعة
       *[other] تمت تجربة { $count } ملصق دون طابعة
    }
job-partly-printed =
    { $count ->
        [zero] تمت طباعة { $printed } من أصل { $count } ملصق
        [one] تمت طباعة { $printed } من أصل ملصق واحد
        [two] تمت طباعة { $printed } من أصل ملصقين
        [few] تمت طباعة { $printed } من أصل { $count } ملصقات
        [many] تمت طباعة { $printed } من أصل { $count } ملصقًا
       *[other] تمت طباعة { $printed } من أصل { $count } ملصق
    }
job-printed =
    { $count ->
        [zero] تمت طباعة { $count } ملصق
        [one] تمت طباعة ملصق واحد
        [two] تمت طباعة ملصقين
        [few] تمت طباعة { $count } ملصقات
        [many] تمت طباعة { $count } ملصقًا
       *[other] تمت طباعة { $count } ملصق
    }
job-queued =
    { $count ->
        [zero] تم إرسال { $count } ملصق في المهمة { $id }
        [one] تم إرسال ملصق واحد في المهمة { $id }
        [two] تم إرسال ملصقين في المهمة { $id }
        [few] تم إرسال { $count } ملصقات في المهمة { $id }
        [many] تم إرسال { $count } ملصقًا في المهمة { $id }
       *[other] تم إرسال { $count } ملصق في المهمة { $id }
    }
job-sent =
    { $count ->
        [zero] تم إرسال { $count } ملصق
        [one] تم إرسال ملصق واحد
        [two] تم إرسال ملصقين
        [few] تم إرسال { $count } ملصقات
        [many] تم إرسال { $count } ملصقًا
       *[other] تم إرسال { $count } ملصق
    }
job-with-spoiled =
    { $count ->
        [zero] { $summary }. قد تكون الملصقات { $labels } تالفة.
        [one] { $summary }. قد يكون الملصق { $labels } تالفًا.
        [two] { $summary }. قد يكون الملصقان { $labels } تالفين.
        [few] { $summary }. قد تكون الملصقات { $labels } تالفة.
        [many] { $summary }. قد تكون الملصقات { $labels } تالفة.
       *[other] { $summary }. قد تكون الملصقات { $labels } تالفة.
    }
job-completed = { $summary }. بهذا اكتملت كلها، وعددها { $total }.
button-reprint =
    { $count ->
        [zero] إعادة طباعة الملصقات { $labels }
        [one] إعادة طباعة الملصق { $labels }
        [two] إعادة طباعة الملصقين { $labels }
        [few] إعادة طباعة الملصقات { $labels }
        [many] إعادة طباعة الملصقات { $labels }
       *[other] إعادة طباعة الملصقات { $labels }
    }
columns-not-accepted = لم يُطبع شيء لأن هناك سؤالًا عن القائمة.
    .help = راجع الإجابات، ثم اضغط «استخدام هذه الأعمدة».
answer-first = أجب عن هذا السؤال أولًا: { $question }
page-not-saved = يمكنك الطباعة، لكن القائمة المفتوحة وتعديلاتها ستضيع عند إغلاق guardbar.
saved-page-unreadable = تعذرت قراءة القوائم والمهام المحفوظة. قد تكون من إصدار أحدث من guardbar.
    .help = ثبّت الإصدار الأحدث من guardbar، أو اضغط «حذف السجل» في «السجل».
changes-unknown = لا يستطيع guardbar معرفة الملصقات التي تغيّرت.
job-has-other-label = هناك مهمة غير مكتملة تطبع ملصقًا آخر لهذا الصف. { $changes }
job-has-other-options = هناك مهمة غير مكتملة تطبع هذا الصف بالقالب والخيارات السابقة.
not-in-open-list =
    { $count ->
        [zero] لن تتم طباعة { $count } منتج لعدم وجود صف سليم لها في { $list }.
        [one] لن تتم طباعة منتج واحد لعدم وجود صف سليم له في { $list }.
        [two] لن تتم طباعة منتجين لعدم وجود صف سليم لهما في { $list }.
        [few] لن تتم طباعة { $count } منتجات لعدم وجود صف سليم لها في { $list }.
        [many] لن تتم طباعة { $count } منتجًا لعدم وجود صف سليم لها في { $list }.
       *[other] لن تتم طباعة { $count } منتج لعدم وجود صف سليم لها في { $list }.
    }
continues-with-open-list = ستتابع المهمة بالقائمة { $list } المفتوحة الآن.
list-stays-open = تبقى قائمتك مفتوحة.
list-changed-meanwhile = لم يُنفَّذ شيء لأن القائمة تغيّرت للتو.
    .help = راجعها وحاول مرة أخرى.
edit-is-lost = غيّرتَ هذا إلى { $edited }، لكن في الملف الجديد { $now }.
button-keep-edit = إبقاء تعديلي
join-two-cells = في هذا الصف خلايا زائدة، فوقع بعضها في غير عموده. ادمج الخليتين اللتين تكمل إحداهما الأخرى.
edited-copy-name = { $name } (معدّلة)
test-label-title = ملصق تجريبي
design-is-in-use = هناك مهمة غير مكتملة تستخدم التصميم { $name }.
    .help = أكمل تلك المهمة أو ألغها، أو احفظ باسم آخر.
numbered-copy-name = { $name } (مع الباركود)
edits-not-in-numbered-copy = يحتوي هذا الملف على الأرقام الجديدة فقط، دون تعديلاتك الأخرى.
    .help = للحصول على ملف فيه الاثنان، اختر «المزيد» ثم «حفظ نسخة بتعديلاتي».
label-read-back = تمت قراءته: { $symbology } { $code }
paper-in-metres = { $length } م من الورق
paper-in-feet = { $length } قدم من الورق
stock-plain-paper = ورق متصل
stock-endless = { $width } مم، متصل
stock-black-and-red = { $width } مم، أسود وأحمر
found-serial-port = منفذ تسلسلي
found-without-name = طابعة لا تذكر اسمها
