setting-is-not-saved = { $setting } لمهمة واحدة فقط، فلا يمكن حفظه.
no-home-folder = تعذر حفظ الإعدادات لعدم وجود مجلد للمستخدم.
    .help = اضبط المتغير GUARDBAR_CONFIG على مسار ملف.
settings-conflict = لا يمكن استخدام { $one } مع { $other }.
    .remedy = احذف أحدهما.
wrong-value = { $setting } لا يقبل القيمة { $value }.
no-printer = لم يتم اختيار طابعة.
    .remedy = اختر طابعة.
try-without-printer = يمكنك أيضًا التجربة دون طابعة.
roll-not-in-profile = في الطابعة { $roll }، والطراز { $model } لا يعرف هذا النوع.
    .help = غيّر اللفة، أو أضفها إلى ملف التعريف الخاص بك.
unknown-setting = لا يوجد إعداد باسم { $name }.
give-unicode = اكتبه بترميز UTF-8.
give-a-file = أدخل اسم ملف.
give-seconds = أدخل عدد الثواني.
give-a-pair = اكتبه بصيغة NAME=VALUE.
give-row-and-copies = اكتب الصف وعدد الملصقات، مثل 14=3.
not-a-thousands-mark = { $text } لا يصلح فاصلًا للآلاف.
    .help = أدخل مسافة أو نقطة أو فاصلة أو فاصلة عليا.
