# Glossary: label ملصق; barcode باركود; bars خطوط; digit خانة; check digit رقم التحقق; add-on ملحق; scanner قارئ;
# till الكاشير; shop متجر; in-store داخلي; in-store layout نمط; shelf رف; product منتج; item صنف; pack عبوة; case كرتونة;
# roll لفة; printer model طراز; job مهمة; resume استئناف; history السجل; layout قالب; design تصميم; field حقل;
# list قائمة; row صف; column عمود; cell خلية; header عنوان; sheet ورقة; workbook ملف جداول; tick تحديد;
# sale عرض; tare وزن العبوة الفارغة; lot الدفعة; best before يفضل قبل; use by يستهلك قبل; shelf life مدة الصلاحية.

other = { $text }
try-this = يمكنك تجربة هذا.
did-you-mean = هل تقصد { $name }؟
choose-from = اختر من: { $names }.
system-not-found = لم يُعثر عليه.
system-no-permission = ليس لديك إذن.
system-is-a-folder = هذا مجلد.
system-disk-full = القرص ممتلئ.
system-connection-refused = رُفض الاتصال.
system-timed-out = لم يصل رد في الوقت المحدد.
system-error = رسالة النظام: { $text }.
unknown-choice = { $text } ليس من الخيارات.
file-unreadable = تعذرت قراءة الملف. { $cause }
    .help = تحقق من اسمه ومجلده، ومن أن لديك إذنًا بفتحه.
file-too-large = حجم الملف يتجاوز الحد الأقصى، وهو { $limit } MiB.
    .help = تأكد أنه الملف الصحيح، أو قسّمه.
file-unwritable = تعذرت كتابة { $path }. { $cause }
    .help = تأكد أن المجلد موجود، وأن لديك إذنًا بالكتابة فيه، وأن القرص غير ممتلئ.
close-the-file = أغلق أي برنامج يفتح هذا الملف.
output-is-an-input = هذه المهمة تقرأ { $path }، فلا يمكنها الكتابة فيه أيضًا.
    .help = اختر اسمًا آخر للملف الناتج.
not-a-plain-file = تعذرت كتابة { $path } لأنه ليس ملفًا عاديًا.
    .help = اختر اسمًا آخر للملف الناتج.
not-utf8 = الملف ليس نصًا بترميز UTF-8.
    .help = احفظه من جديد بترميز UTF-8.
invalid-toml = هذه ليست صيغة TOML صحيحة: { $detail }.
    .help = صحّح ذلك السطر.
no-format-version = الملف لا يذكر صيغته.
    .help = ابدأه بالسطر "format = { $newest }".
format-too-new = صيغة الملف { $version }، وهذا الإصدار من guardbar يقرأ حتى الصيغة { $newest } فقط.
    .help = ثبّت إصدارًا أحدث من guardbar.
line-of-file = { $file }، السطر { $line }
unknown-key = المفتاح { $key } غير معروف.
wrong-value-in-file = المفتاح { $key } لا يقبل القيمة { $value }.
give-text = اكتب النص بين علامتي تنصيص.
give-true-or-false = اكتب true أو false.
give-a-table = اكتب جدول TOML.
give-an-integer-from = أدخل عددًا صحيحًا لا يقل عن { $min }.
give-an-integer = أدخل عددًا صحيحًا من { $min } إلى { $max }.
give-a-number = أدخل عددًا من { $min } إلى { $max }.
unknown-profile = لا يوجد طراز طابعة باسم { $name }.
unknown-template = لا يوجد قالب باسم { $name }.
unknown-language = لا توجد كلمات للملصق باللغة { $name }.
length-out-of-range = الطول { $length } خارج الحدود.
    .help = أدخل طولًا من { $min } إلى { $max }.
not-a-length = { $text } ليس طولًا.
    .help = أدخله بالمليمتر، مثل 2 أو 2.5، أو بالبوصة، مثل 0.1in.
not-a-label-size = { $text } ليس مقاس ملصق.
    .help = أدخل العرض أولًا، بالمليمتر مثل 40x30، أو بالبوصة مثل 2x1in.
dpi-out-of-range = الدقة { $dpi } dpi خارج الحدود.
    .help = أدخل عددًا من 50 إلى 4800.
not-a-price = { $text } ليس سعرًا.
    .help = اكتبه هكذا: 4.35 أو 4,35.
ambiguous-price = في السعر { $text }، قد تكون العلامة للكسور العشرية أو للآلاف.
    .remedy = اختر العلامة العشرية.
not-a-weight = { $text } ليس وزنًا.
    .help = اكتبه هكذا: 1.25 كغ أو 1250 غ.
not-a-quantity = { $text } ليس كمية صافية.
    .help = اكتبها هكذا: 250 غ أو 750 مل أو 6 x 330 ml.
ambiguous-quantity = في الكمية { $text }، قد تكون العلامة للكسور العشرية أو للآلاف.
    .help = اكتبها هكذا: 1000 m أو 1.25 m.
not-a-tax-rate = { $text } ليس نسبة ضريبة.
    .help = اكتبها هكذا: 19 أو 5.5%.
ambiguous-tax-rate = نسبة الضريبة { $text } قد تكون كسرًا أو نسبة مئوية.
    .help = اكتبها { $percent }% أو { $rate }%.
not-a-date = { $text } ليس تاريخًا.
    .help = اكتب تاريخًا مثل 2027-01-31، أو مدة بعد التعبئة مثل 3d لثلاثة أيام.
not-a-date-or-period = { $text } ليس تاريخًا ولا مدة.
    .help = اكتب مثلًا 3 لثلاثة أيام، أو 6m لستة أشهر، أو تاريخًا مثل 2027-01-31.
broken-picture = الصورة تالفة: { $detail }.
    .help = احفظها من جديد بصيغة PNG أو JPEG أو PBM.
not-a-picture = الملف ليس صورة PNG أو JPEG أو PBM.
    .help = احفظه من جديد بإحدى هذه الصيغ.
picture-size-out-of-range = مقاس الصورة { $width } × { $height } بكسل، والمسموح من بكسل واحد إلى { $limit } مليون.
    .help = قصّ الصورة على حدود الملصق.
pdf-too-large = سيتجاوز ملف PDF حجم 10 GB، وصيغته لا تسمح بذلك.
    .help = قسّم المهمة.
row = الصف { $row }
rows = الصفوف { $rows }
rows-and-more = الصفوف { $rows } وغيرها
row-and-others =
    { $others ->
        [zero] الصف { $row } و{ $others } صف آخر
        [one] الصف { $row } وصف آخر
        [two] الصف { $row } وصفان آخران
        [few] الصف { $row } و{ $others } صفوف أخرى
        [many] الصف { $row } و{ $others } صفًا آخر
       *[other] الصف { $row } و{ $others } صف آخر
    }
cannot-listen = لا يستطيع guardbar استقبال الاتصالات على { $address }. { $cause }
    .help = أدخل عنوانًا لهذا الحاسوب ومنفذًا غير مشغول. المنفذ 0 يختار منفذًا متاحًا.
nothing-to-print = لا يوجد ما يُطبع.
