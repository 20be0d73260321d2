label-enlarge = تكبير الملصق
label-alt = الملصق
enlarged-label-alt = الملصق مكبّرًا
enlarged-title = كل نقطة ستُطبع
layouts-title = القالب
layouts-keep = استخدامه دائمًا
edit-label = تعديل الملصق
options-title = الخيارات
options-more = خيارات أخرى
label-row-needs-fix = لا ملصق للصف { $row } حتى تصححه.
label-is-example = مثال
label-checking = جارٍ الفحص…
label-without-barcode = ليس عليه باركود
label-last-time = آخر ملصق: { $time }
layout-automatic = تلقائي
layout-automatic-purpose = حسب بيانات كل منتج
layout-barcode = باركود فقط
layout-barcode-purpose = لا شيء غيره
layout-product = منتج
layout-product-purpose = للصق على البضاعة
layout-shelf = رف
layout-shelf-purpose = سعر بخط كبير
layout-produce = بالوزن
layout-produce-purpose = يحتاج إلى وزن
layout-sale = عروض
layout-sale-purpose = للمنتجات المخفضة
layout-food = أغذية
layout-food-purpose = يحتاج إلى المكونات
layout-carton = كرتونة
layout-carton-purpose = للكراتين
layout-own-design = تصميمك الخاص
layout-not-for-product = لا يناسب هذا المنتج
layout-chosen = القالب: { $name }
layout-chosen-own = القالب: تصميمك
options-shop = متجرك
options-remembered = (تبقى محفوظة)
options-label = الملصق
options-until-next-list = (حتى القائمة التالية)
options-codes = الباركود
options-list = هذه القائمة
tablet-title = على جهاز لوحي
tablet-hint = وجّه كاميرته إلى هنا؛ الاتصال غير مشفّر
tablet-code-alt = عنوان الصفحة
chip-errors-left-out = استبعاد صفوف الأخطاء
chip-cells-edited =
    { $count ->
        [zero] تم تعديل { $count } خلية
        [one] تم تعديل خلية واحدة
        [two] تم تعديل خليتين
        [few] تم تعديل { $count } خلايا
        [many] تم تعديل { $count } خلية
       *[other] تم تعديل { $count } خلية
    }
chip-copies-set =
    { $count ->
        [zero] تم تحديد عدد النسخ في { $count } صف
        [one] تم تحديد عدد النسخ في صف واحد
        [two] تم تحديد عدد النسخ في صفين
        [few] تم تحديد عدد النسخ في { $count } صفوف
        [many] تم تحديد عدد النسخ في { $count } صفًا
       *[other] تم تحديد عدد النسخ في { $count } صف
    }
chip-setting = { $setting }: { $value }
chip-setting-automatic = { $setting }: تلقائي
chip-ask-to-undo = هل تريد التراجع عن ذلك كله؟ { $change }.
chip-undo = تراجع: { $change }
