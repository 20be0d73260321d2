not-a-usb-id = { $text } ليس معرّف USB.
    .help = أدخل رقمي الشركة والمنتج بالنظام الست عشري، مثل 04b8:0e28.
roll-of-labels = ملصقات { $width } × { $length } مم
endless-roll-with-red = لفة متصلة بعرض { $width } مم للأسود والأحمر
endless-roll = لفة متصلة بعرض { $width } مم
roll-is-not-chosen = الطراز { $model } يقبل أي لفة، فلا تُختار لفة بالاسم.
    .remedy = احذف هذا الإعداد.
unknown-roll = ليس للطراز { $model } لفة باسم { $name }.
size-is-not-on-roll = مقاس الملصق { $size } لا يطابق اللفة المختارة ({ $roll }).
    .remedy = احذف أحد هذين الإعدادين.
no-roll-for-size = ليس للطراز { $model } لفة لملصقات بمقاس { $size }.
roll-not-known = اللفة الموجودة في { $model } غير معروفة.
    .help = لا تُسأل الطابعة إلا حين تُرسل المهمة إليها مباشرة، وقد لا ترد عبر الشبكة.
choose-roll = لاستخدام { $roll }، اختر هذا الإعداد.
wrong-roll = المهمة تحتاج إلى { $wanted }، لكن في الطابعة { $loaded }.
    .remedy = غيّر اللفة، أو اطبع على اللفة الموجودة في الطابعة.
change-roll-or-size = غيّر اللفة، أو صحّح مقاس الملصق.
roll-sizes = مقاسات ملصقاته { $labels }. وعرض لفاته المتصلة { $widths } مم، وتقبل أي طول.
no-such-figure = ليس في صفحة الاختبار شكل رقمه { $number }.
    .help = أدخل أرقامًا من 1 إلى { $max }.
print-from-app = ثم اطبع الصور من تطبيق الطابعة نفسها.
print-through-driver-or-zpl = ثم اطبع الصور عبر تعريف الطابعة، بحجم 100%. أغلب طابعات Zebra الأحدث تفهم ZPL أيضًا، وتعمل بذلك الطراز.
unsupported-printer = لا يستطيع guardbar الطباعة على طابعات { $name }.
    .remedy = اختر طرازًا مشابهًا.
save-as-pictures = احفظ الملصقات صورًا.
not-a-picture-or-job = الملف ليس صورة ولا مهمة طباعة.
    .help = اختر صورة PNG أو JPEG أو PBM، أو مهمة محفوظة بصيغة ESC/POS أو ZPL أو TSPL أو Brother QL.
mock-rejects-job = محاكي الطابعة يرفض المهمة: { $detail }.
    .help = تأكد أن المهمة أُعدّت لهذا الطراز.
mock-roll-too-short = المهمة أطول من لفة المحاكي، وطولها { $metres } م.
    .help = جرّب جزءًا منها.
two-labels = { $first } و{ $last }
range-of-labels = { $first } إلى { $last }
sent-as-far-as = توقف الإرسال عند الملصق { $label } من { $total }، لكن هذه الطابعة لا تؤكد ما تطبعه.
find-first-missing = ابحث عن أول ملصق تالف أو لم يُطبع، وأدخل رقمه أو الباركود الذي عليه.
sent-so-far =
    { $done ->
        [zero] تم إرسال { $done } ملصق من { $total }.
        [one] تم إرسال ملصق واحد من { $total }.
        [two] تم إرسال ملصقين من { $total }.
        [few] تم إرسال { $done } ملصقات من { $total }.
        [many] تم إرسال { $done } ملصقًا من { $total }.
       *[other] تم إرسال { $done } ملصق من { $total }.
    }
printed-so-far =
    { $done ->
        [zero] تمت طباعة { $done } ملصق من { $total }.
        [one] تمت طباعة ملصق واحد من { $total }.
        [two] تمت طباعة ملصقين من { $total }.
        [few] تمت طباعة { $done } ملصقات من { $total }.
        [many] تمت طباعة { $done } ملصقًا من { $total }.
       *[other] تمت طباعة { $done } ملصق من { $total }.
    }
printed-and-spoiled-so-far =
    { $done ->
        [zero] تمت طباعة { $done } ملصق من { $total }. ملصقات أخرى قد تكون تالفة: { $spoiled }.
        [one] تمت طباعة ملصق واحد من { $total }. ملصقات أخرى قد تكون تالفة: { $spoiled }.
        [two] تمت طباعة ملصقين من { $total }. ملصقات أخرى قد تكون تالفة: { $spoiled }.
        [few] تمت طباعة { $done } ملصقات من { $total }. ملصقات أخرى قد تكون تالفة: { $spoiled }.
        [many] تمت طباعة { $done } ملصقًا من { $total }. ملصقات أخرى قد تكون تالفة: { $spoiled }.
       *[other] تمت طباعة { $done } ملصق من { $total }. ملصقات أخرى قد تكون تالفة: { $spoiled }.
    }
may-not-have-printed =
    { $count ->
        [zero] ربما لم تتم طباعة الملصقات { $labels }.
        [one] ربما لم تتم طباعة الملصق { $labels }.
        [two] ربما لم تتم طباعة الملصقين { $labels }.
        [few] ربما لم تتم طباعة الملصقات { $labels }.
        [many] ربما لم تتم طباعة الملصقات { $labels }.
       *[other] ربما لم تتم طباعة الملصقات { $labels }.
    }
resume = يمكنك استئناف المهمة.
all-are-printed = كل ملصقات القائمة طُبعت من قبل.
print-earlier-rows = اطبع أولًا الصفوف السابقة الجديدة أو المتغيّرة أو التالفة.
print-the-rest = اطبع الباقي.
no-such-label = ليس في المهمة ملصق { $text }.
give-label-numbers = أدخل أرقامًا من 1 إلى { $total }، مثل 3 أو 3,7-9.
cannot-be-resumed-later = إذا توقفت هذه المهمة، فلن يمكن استئنافها.
rows-have-moved = تغيّرت القائمة، والصفوف المختارة تُعدّ بترتيبها الحالي. تأكد أنها ما زالت المنتجات نفسها.
unfinished-job = توقفت مهمة سابقة لهذه القائمة عند الملصق { $label }.
    .remedy = يمكنك الاستئناف من هناك.
unfinished-job-at-end = توقفت مهمة سابقة لهذه القائمة عند نهايتها.
ask-to-print-all-again = هل تريد طباعتها كلها من جديد، من أول ملصق؟
skips-label = إذا بدأت من الملصق { $start }، فسيتم تخطي الملصق { $first }، وربما لم يُطبع.
skips-labels = إذا بدأت من الملصق { $start }، فسيتم تخطي الملصقات من { $first } إلى { $last }، وربما لم تُطبع.
ask-to-continue = هل تريد المتابعة رغم ذلك؟
printer-has-moved = كانت المهمة للطابعة { $printer }، ولم تعد موجودة.
resuming = تُستأنف المهمة بعد الملصق { $done } من { $total }.
may-be-printed-twice =
    { $count ->
        [zero] قد تتم الآن طباعة الملصقات { $labels } مرتين.
        [one] قد تتم الآن طباعة الملصق { $labels } مرتين.
        [two] قد تتم الآن طباعة الملصقين { $labels } مرتين.
        [few] قد تتم الآن طباعة الملصقات { $labels } مرتين.
        [many] قد تتم الآن طباعة الملصقات { $labels } مرتين.
       *[other] قد تتم الآن طباعة الملصقات { $labels } مرتين.
    }
resume-point-unknown = موضع الاستئناف غير معروف.
job-has-changed = تغيّرت المهمة، فلا يمكن استئنافها.
job-for-other-printer = المهمة غير المكتملة تخص الطابعة { $printer }.
    .remedy = يمكنك استئنافها هناك.
job-for-unknown-printer = المهمة غير المكتملة تخص طابعة أخرى.
resume-here = للاستئناف على هذه الطابعة، أدخل رقم أول ملصق لم يُطبع.
job-for-other-rows = المهمة غير المكتملة تخص صفوفًا أخرى.
nothing-to-resume = لا توجد مهمة غير مكتملة لهذه القائمة.
    .remedy = لطباعتها كلها، لا تختر الاستئناف.
start-at-a-label = أو أدخل الملصق الذي تبدأ منه.
give-label-or-barcode = أدخل رقمًا من 1 إلى { $total }، أو رقم الباركود الذي على أحد الملصقات.
list-has-changed = تغيّرت الرموز أو الأسماء أو الأسعار أو النسخ في القائمة.
layout-has-changed = تغيّر القالب.
setting-has-changed = تغيّرت قيمة { $name } من { $before } إلى { $now }.
journal-unreadable = بيانات المهمة السابقة تالفة، أو من إصدار أحدث من guardbar: { $path }
interrupted = أُوقفت المهمة.
start-after-end =
    { $total ->
        [zero] تتكون المهمة من { $total } ملصق فقط، فلا يمكن أن تبدأ من الملصق { $start }.
        [one] تتكون المهمة من ملصق واحد فقط، فلا يمكن أن تبدأ من الملصق { $start }.
        [two] تتكون المهمة من ملصقين فقط، فلا يمكن أن تبدأ من الملصق { $start }.
        [few] تتكون المهمة من { $total } ملصقات فقط، فلا يمكن أن تبدأ من الملصق { $start }.
        [many] تتكون المهمة من { $total } ملصقًا فقط، فلا يمكن أن تبدأ من الملصق { $start }.
       *[other] تتكون المهمة من { $total } ملصق فقط، فلا يمكن أن تبدأ من الملصق { $start }.
    }
    .remedy = أدخل ملصقًا آخر تبدأ منه.
unknown-output-kind = لا يستطيع guardbar حفظ الملصقات باسم { $path }.
    .help = اختم الاسم بـ .png أو .pbm أو .pdf أو .bin. وللمجلد، اختمه بـ /.
wait-longer = يمكن أن ينتظر guardbar الطابعة مدة أطول.
printer-takes-no-data = لم تستقبل الطابعة أي بيانات منذ { $seconds } ث.
    .help = تحقق من الورق والغطاء والكابل.
    .remedy = مع الكابل التسلسلي، تحقق أيضًا من التحكم في التدفق.
silent-maybe-no-paper = توقفت الطابعة عن الرد. ربما نفد ورقها.
busy-without-labels = تقول الطابعة إنها تطبع، لكن لا يخرج أي ملصق.
    .help = انظر هل تنتظر أن تسحب ملصقًا أو تضغط زرًا.
silent = توقفت الطابعة عن الرد.
labels-not-confirmed = الطابعة ترد، لكنها لم تؤكد طباعة آخر الملصقات.
    .help = ربما انقطعت عنها الكهرباء لحظة، أو ضاعت بعض البيانات في الطريق.
late-fault = { $fault } لم تُبلغ الطابعة بذلك إلا بعد إرسال ملصقات.
    .remedy = عالج مشكلة الطابعة، وانظر أي تلك الملصقات يخرج.
too-many-labels = عدد ملصقات المهمة { $count }، وهو يتجاوز الحد الأقصى { $max }.
    .help = تحقق من عدد النسخ، أو قسّم المهمة.
may-hold-old-job = قد يكون في الطابعة جزء باقٍ من مهمة سابقة.
no-answer-on-resume = الطابعة لا ترد كما كانت، فلم يُرسل شيء.
    .help = أطفئها ثم شغّلها، وأغلق أي برنامج يستخدمها.
    .remedy = ثم حاول مرة أخرى.
resume-without-answer = أو استأنف دون رد.
nothing-was-sent = لم يُرسل شيء.
not-a-serial-port = { $printer } ليس منفذًا تسلسليًا، فليس له سرعة نقل (baud).
    .remedy = اختر المنفذ.
no-baud-rate-answers = الطابعة لا ترد بأي سرعة نقل (baud) معتادة.
    .help = كثير من الطابعات لا ترد أبدًا. اضغط FEED باستمرار وأنت تشغّلها، واقرأ السرعة في الصفحة التي تطبعها.
too-many-copies = عدد نسخ { $code } هو { $copies }، وهو يتجاوز الحد الأقصى { $max }.
    .help = اطبعها في عدة مهام.
label = الملصق { $label }
label-with-name = { $number } ({ $code } { $name })
label-with-code = { $number } ({ $code })
too-short-for-test-page = الملصقات أقصر مما يلزم لصفحة الاختبار، فهي تحتاج إلى 20 مم.
    .remedy = تحقق من مقاس الملصق.
no-savings-to-try = ليس للطراز { $model } أوامر أسرع يمكن تجربتها.
    .help = اطبع صفحة الاختبار العادية.
fix-the-printer = تحقق من الطابعة، ثم حاول مرة أخرى.
cover-open = الغطاء مفتوح.
paper-out = نفد الورق من الطابعة.
ribbon-out = نفد شريط الحبر من الطابعة.
paper-jam = الورق عالق.
cutter-stuck = القاطع عالق.
printer-paused = الطابعة متوقفة مؤقتًا.
head-damaged = نقطة في رأس الطباعة لا تعمل، وقد يفسد ذلك خطوط الباركود.
head-too-hot = يجب أن يبرد رأس الطباعة.
roll-refused = الطابعة ترفض المهمة لأن فيها لفة أخرى.
printer-error = الطابعة تبلغ عن خطأ. قد يكون رأسها ساخنًا جدًا.
one-way-connection = لا تستطيع الطابعة الرد عبر هذا الاتصال.
printer-not-asked = ملف التعريف ينص على عدم سؤال الطابعة.
printer-did-not-answer = لم ترد الطابعة.
printer-does-not-confirm = الطابعة لا تؤكد أن الملصقات طُبعت.
serial-line-may-lose-data = لا تستطيع الطابعة أن تعرف هل ضاع جزء من ملصق في الكابل التسلسلي.
paper-ended-in-label = نفد الورق في منتصف ملصق.
    .help = ضع لفة جديدة.
part-of-job-missed = فات الطابعةَ جزء من المهمة. ربما أُطفئت.
    .help = تحقق من الكابل والكهرباء.
stock-needs-size = للملصقات ذات الفواصل أو العلامات، يحتاج guardbar إلى مقاسها.
    .remedy = أدخل المقاس كما في هذا المثال.
cut-without-sensor = ليس في الطراز { $model } حساس ملصقات، فسيفقد موضعه لو قصّ بعد كل ملصق.
    .remedy = اختر القص في النهاية فقط، أو حدّد أن الورق متصل.
no-cut-at-end-in-zpl = طابعة ZPL لا تستطيع القص في نهاية المهمة فقط.
    .remedy = اختر القص بعد كل ملصق، أو عدم القص.
darkness-or-speed-out-of-range = درجة السواد أو السرعة خارج الحدود.
    .help = أدخل درجة سواد من 0 إلى 100، وسرعة من 1 إلى 9.
unused-by-model = لا يُستخدم الإعداد { $setting } لأن الطراز { $model } لا يدعم ذلك.
stock-does-not-suit-roll = نوع الورق المختار لا يطابق اللفة ({ $roll }).
    .remedy = احذف هذا الإعداد.
cannot-spool = تعذر تجهيز المهمة لقائمة الانتظار. { $cause }
    .help = تأكد من وجود مساحة في المجلد المؤقت.
unknown-address-form = هذا ليس عنوان طابعة.
    .help = اكتبه بإحدى هذه الصيغ: { $forms }
not-a-line-setting = { $text } ليس إعدادًا لمنفذ تسلسلي.
    .help = اكتبه هكذا: ?baud=19200&flow=rtscts.
wrong-host-or-port = المضيف أو المنفذ خاطئ.
    .help = اكتبه هكذا: tcp://printer.local:9100.
queue-paused = يقول Windows إن { $printer } متوقفة مؤقتًا.
    .help = افتح قائمة انتظارها من «الإعدادات» ثم «الطابعات والماسحات الضوئية»، واختر «استئناف».
queue-offline = يقول Windows إن { $printer } غير متصلة.
    .help = شغّلها وتحقق من الكابل. وفي قائمة انتظارها، ألغِ «استخدام الطابعة دون اتصال».
queue-refused-job = لم تقبل { $printer } المهمة. { $cause }
no-such-windows-printer = ليس في Windows طابعة باسم { $printer }.
start-the-spooler = في Windows، افتح «الخدمات» وشغّل Print Spooler.
ask-administrator = اطلب من مسؤول الجهاز أن يسمح لك بالطباعة. يُضبط ذلك من «الأمان» في خصائص الطابعة.
look-at-windows-queue = قبل أن تطبع مرة أخرى، انظر إلى قائمة انتظارها من «الإعدادات» ثم «الطابعات والماسحات الضوئية».
address-for-other-system = { $address } عنوان لنظام تشغيل آخر.
bytes-to-terminal = لا يمكن عرض بيانات الطابعة في نافذة الأوامر.
    .remedy = احفظها في ملف، أو اعرض الملصقات.
printer-unreachable = تعذر الوصول إلى الطابعة على { $address }.
check-network-address = تأكد أنها تعمل وأن العنوان صحيح. أغلب الطابعات تطبع عنوانها إذا ضغطت FEED باستمرار وأنت تشغّلها.
printer-closed-connection = أغلقت الطابعة الاتصال.
printer-is-a-disk = الطابعة { $model } موصولة على أنها قرص، فلا تستطيع الطباعة.
no-permission-for-device = ليس لديك إذن بفتح { $device }.
add-udev-rule = ضع السطر التالي في /etc/udev/rules.d/70-guardbar.rules. ثم افصل الطابعة وأعد توصيلها.
join-group-without-desktop = إن لم يكن لديك سطح مكتب، فنفّذ أيضًا `sudo usermod -aG lp $USER`، ثم سجّل الدخول من جديد.
device-busy = { $device } مشغول.
    .help = أغلق البرنامج الذي يستخدمه، وهو غالبًا برنامج الكاشير.
device-kept-by-windows = يحجز Windows الجهاز { $device } لبرنامج التشغيل الخاص به.
install-windows-driver = إن لم تظهر في Windows، فثبّت تعريفها من الشركة المصنّعة، أو أضفها بنوع Generic / Text Only.
device-cannot-be-opened = تعذر فتح { $device }. { $cause }
no-such-device = لا توجد طابعة على { $device }.
    .help = تأكد أن الطابعة تعمل وموصولة.
several-usb-printers = هناك عدة طابعات USB موصولة.
    .remedy = اختر واحدة.
connection-lost = انقطع الاتصال بالطابعة.
check-cable-and-power = تحقق من الكابل والكهرباء.
end-not-taken = لم تستقبل الطابعة نهاية المهمة.
switched-off-or-unplugged = أُطفئت أو فُصلت، أو أغلقت الاتصال.
port-closed = لا تقبل الاتصال على ذلك المنفذ.
host-does-not-answer = إنها لا ترد.
other-network = هذا الحاسوب ليس على الشبكة نفسها.
list-the-printers = انظر أي الطابعات موصولة.
print-through-queue = يمكنك اختيار الطابعة باسمها على هذا الحاسوب.
unplugged = فُصلت الطابعة.
cups-queue-stopped = أوقف CUPS قائمة الانتظار { $queue }.
    .help = تحقق من الطابعة. ثم استأنفها من إعدادات الطابعات في نظامك، أو بالأمر `cupsenable { $queue }`.
no-lp-command = الأمر `lp` غير مثبّت.
    .help = ثبّت عميل CUPS. اسمه في Debian هو cups-client.
see-cups-state = الأمر `lpstat -t` يعرض حالة كل قائمة انتظار.
busy-with-other-job = { $printer } مشغولة بمهمة من نسخة أخرى من guardbar.
    .help = انتظر حتى تنتهي تلك المهمة، ثم حاول مرة أخرى.
find-program-with-fuser = الأمر `fuser -v { $device }` يبيّن أي برنامج هو.
join-group = انضم إلى مجموعته بالأمر `sudo usermod -aG { $group } $USER`، ثم سجّل الدخول من جديد.
no-dsr-line = ليس في المنفذ { $port } خط DSR.
    .remedy = اختر طريقة أخرى للتحكم في التدفق.
stalled = توقفت الطابعة.
    .help = تحقق من الورق والغطاء والكابل.
continues-when-ready = تستمر الطباعة تلقائيًا عندما تجهز الطابعة.
does-not-wait = المهمة لا تنتظر الطابعة.
continues-if-ready-in-time = تستمر الطباعة تلقائيًا إذا جهزت الطابعة خلال { $seconds } ث.
waits-in-queue = المهمة في قائمة الانتظار، فلا تطبعها مرة أخرى.
clearing-old-label = قد يكون في الطابعة جزء باقٍ من ملصق قديم. إن خرج فتخلص منه.
ask-to-print-many = عدد الملصقات { $count }، وتحتاج إلى { $metres } م من الورق. هل تريد طباعتها؟
label-disturbed = حدث خلل في الطابعة أثناء طباعة الملصق { $label }.
    .help = تأكد أن هذا الملصق كامل.
only-sent = تأكد أن الملصقات خرجت. { $reason }
too-narrow-for-test-page = الملصقات أضيق مما يلزم لصفحة الاختبار.
    .remedy = تحقق من مقاس الملصق.
job-was-cut-off = أُغلق guardbar قبل اكتمال هذه المهمة.
foreign-roll = هذه الطابعة لا تقبل إلا لفات شركتها المصنّعة، وهذه اللفة ليست منها.
battery-low = بطارية الطابعة ضعيفة جدًا. اشحنها.
roll-has-no-tag = ليس في هذه اللفة شريحة من الشركة المصنّعة للطابعة، فستخرج الطباعة باهتة جدًا، وقد لا يُقرأ الباركود.
    .help = جرّب أول ملصق بالقارئ، أو استخدم لفة الشركة المصنّعة.
must-answer = لن يُطبع شيء لأن هذه الطابعة لم تذكر طرازها.
    .help = شغّلها، وصِلها عبر USB أو Bluetooth العادي، كمنفذ تسلسلي. لا يعمل Bluetooth Low Energy.
niimbot-not-supported = لن يُطبع شيء لأن هذه الطابعة Niimbot { $model }. يدعم guardbar الطرازين B1 وB21 فقط.
    .help = احفظ الملصقات صورًا، واطبعها من تطبيق الطابعة نفسها.
niimbot-may-break = لن يُطبع شيء لأن هذه الطابعة Niimbot D110_M. يقول أصحابها إنها لا تعمل أبدًا بعد الطباعة عليها من برامج أخرى.
    .help = استخدم تطبيق الطابعة نفسها فقط.
unknown-label-sheet = لا توجد ورقة ملصقات باسم { $name }.
    .help = يمكنك إدخال تقسيم خاص بك، مثل a4,3x8,70x36.
not-a-sheet-grid = { $text } ليس تقسيم ملصقات.
    .help = اكتب الورق (a4 أو letter)، وعدد الملصقات عرضًا وطولًا، ومقاسها بالمليمتر: a4,3x8,70x36. ويمكن أن تضيف موضع زاوية أول ملصق والمسافة بين الزوايا: a4,3x7,63.5x38.1,7.2x15.15,66.04x38.1.
grid-does-not-fit = هذه الملصقات متداخلة، أو لا يتسع لها ذلك الورق.
start-is-off-the-sheet = عدد الملصقات في هذه الورقة { $max } فقط.
    .remedy = ابدأ من أحدها.
start-needs-sheet = أول ملصق فارغ يُحدَّد لورقة الملصقات فقط.
    .remedy = احذف هذا الإعداد.
sheet-moved-too-far = يمكن إزاحة الورقة { $max } على الأكثر. إن كان الانحراف أكبر، فتحقق من رقم منتجها، واطبع بالحجم الفعلي.
    .remedy = قلّل الإزاحة.
sheets-are-a-pdf = تُجهَّز أوراق الملصقات في ملف PDF تطبعه من برنامج عرض PDF.
    .remedy = أو اطبع على لفة.
print-at-actual-size = اطبعه بالحجم الفعلي (100%)، دون ملاءمته للصفحة.
hold-over-the-sheet = اطبعه على ورق عادي، وضعه فوق ورقة ملصقات أمام الضوء. يجب أن يكون طول المسطرة 100 مم.
