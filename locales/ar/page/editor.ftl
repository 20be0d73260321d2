editor-redo = إعادة
editor-save-as = حفظ باسم
editor-import = استيراد تصميم
editor-export = تصدير هذا التصميم
editor-delete = حذف هذا التصميم
editor-save = حفظ
editor-add = إضافة
part-logo = شعار
part-text = نص
part-column = عمود
part-date = تاريخ
part-second-price = سعر ثانٍ
part-qr-code = رمز QR
part-line = خط فاصل
part-frame = إطار
editor-logo-file = الشعار
editor-design-file = التصميم
design-default-name = ملصقي
editor-ask-to-close = هل تريد الإغلاق دون حفظ تغييراتك؟
design-numbered-name = ملصقي { $number }
editor-ask-to-replace = هل تريد استبدال تصميمك «{ $name }»؟
editor-ask-to-delete = هل تريد حذف تصميمك «{ $name }»؟
part-barcode = باركود
part-of-several-texts = { $first }، { $second }…
add-text-placeholder = اسم متجرك
add-second-currency = العملة الثانية
add-exchange-rate = اضرب السعر في
add-qr-text = عنوان موقع أو نص
editor-empty-parts = فارغ لهذا المنتج:
editor-change-refused = لم يُنفَّذ هذا التغيير.
part-remove-named = إزالة { $name }
part-words-before = كلمات قبله
part-words-after = كلمات بعده
part-days-from-today = عدد الأيام من اليوم
part-exchange-rate = سعر الصرف
part-style = الشكل
part-inverse = أبيض على أسود
part-bold = عريض
part-small-cents = تصغير الكسور
part-max-lines = أقصى عدد للأسطر
part-any-lines = بلا حد
logo-colours = تحويل الألوان
logo-automatic = تلقائي
logo-black = أسود
logo-grey = رمادي
logo-darkness = درجة السواد
part-size = الحجم
part-smaller = أصغر
part-larger = أكبر
part-cannot-shrink = يجب أن يبقى بهذا الحجم ليُقرأ.
part-cannot-grow = لا توجد مساحة لتكبيره. صغّر جزءًا آخر أو أزله.
part-align = المحاذاة
part-move = تحريك
part-move-left = تحريك لليسار
part-move-up = تحريك للأعلى
part-move-down = تحريك للأسفل
part-move-right = تحريك لليمين
part-remove = إزالة
editor-hint = انقر جزءًا من الملصق لتغييره، واسحبه لتحريكه.
part-align-left = يسار
part-align-centre = وسط
part-align-right = يمين
trial-longest-name = أطول اسم (الصف { $row })
trial-largest-price = أعلى سعر (الصف { $row })
trial-does-not-fit = لا يتسع له (الصف { $row })
trial-rows-refused =
    { $count ->
        [zero] لن يتسع التصميم لبيانات { $count } صف، فلن يُطبع لها ملصق.
        [one] لن يتسع التصميم لبيانات صف واحد، فلن يُطبع له ملصق.
        [two] لن يتسع التصميم لبيانات صفين، فلن يُطبع لهما ملصق.
        [few] لن يتسع التصميم لبيانات { $count } صفوف، فلن يُطبع لها ملصق.
        [many] لن يتسع التصميم لبيانات { $count } صفًا، فلن يُطبع لها ملصق.
       *[other] لن يتسع التصميم لبيانات { $count } صف، فلن يُطبع لها ملصق.
    }
trial-fits-with-notes =
    { $count ->
        [zero] يمكن طباعة { $count } صف، لكن:
        [one] يمكن طباعة صف واحد، لكن:
        [two] يمكن طباعة صفين، لكن:
        [few] يمكن طباعة { $count } صفوف، لكن:
        [many] يمكن طباعة { $count } صفًا، لكن:
       *[other] يمكن طباعة { $count } صف، لكن:
    }
trial-fits-all =
    { $count ->
        [zero] يناسب كل منتجات القائمة: { $count } صف.
        [one] يناسب كل منتجات القائمة: صف واحد.
        [two] يناسب كل منتجات القائمة: صفان.
        [few] يناسب كل منتجات القائمة: { $count } صفوف.
        [many] يناسب كل منتجات القائمة: { $count } صفًا.
       *[other] يناسب كل منتجات القائمة: { $count } صف.
    }
